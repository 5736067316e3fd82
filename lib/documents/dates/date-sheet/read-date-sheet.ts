import type { DateRange } from "@/lib/calendar/date";
import type { DatesRows } from "../dates-rows";
import { textOfRow, type Table } from "../table";
import { periodOf, termNamed } from "../written/period";
import { examsOf } from "./exams";
import { findPapers } from "./find-papers";
import { linesOf, type Line } from "./lines";
import { hasTime, saysWhen } from "./parts";
import type { FoundPaper } from "./row-papers";
import { statedHours } from "./sittings";

const EXAM_TITLE = /date ?sheet|\bexam|\btest\b|\bT-?[123]\b/i;
/** These have dates, times and names too, and the names are people's. */
const DUTY_LIST = /invigilat|\bdut(?:y|ies)\b|contacts/i;
const ADD_HEADER = "Add a header row, such as Date, Time, Code, Subject";

/** A list that ends with a date or a time of its own kind: each paper would get that of the one before it. */
function hasDatesBelow(lines: Line[], papers: FoundPaper[]): boolean {
  const { cells } = lines.at(-1)!;
  const isBare = cells.every((cell) => saysWhen(cell) && !cell.rest && !/^date/i.test(cell.text));
  const isInRows = cells.some(hasTime) ? "hasOwnTime" : "hasOwnDate";
  return (
    isBare &&
    papers.length > 0 &&
    !lines.some(({ isHeader }) => isHeader) &&
    !papers.some((paper) => paper[isInRows])
  );
}

export interface DateSheetTable {
  /** Its codes or its header say that it is a date sheet, whatever else it might be taken for. */
  isSure: boolean;
  read: (fileName: string) => DatesRows;
}

/** A table of dates, times and papers; null for any other. `usual` gives the year where the table does not. */
export function findDateSheet(table: Table, usual: DateRange | null): DateSheetTable | null {
  const { lines, title: titleLines, prose, notes: remarks } = linesOf(table);
  const title = titleLines.join(" ");
  const roles = new Set(
    lines.flatMap(({ isHeader, columns }) => (isHeader ? columns.map(({ role }) => role) : [])),
  );
  const keys = lines.filter(
    ({ cells }) => cells.length <= 2 && cells.every(({ dates }) => dates.length === 0),
  );
  const hours = statedHours([...prose, ...keys.map(({ row }) => textOfRow(row))]);
  const { papers, notes, namesInDoubt } = findPapers(lines, hours);
  const dated = papers.filter(({ date }) => typeof date !== "string");
  const whole = dated.filter(({ time }) => typeof time !== "string");
  const hasCodes = dated.some(({ code }) => code);
  if (!hasCodes && DUTY_LIST.test(`${table.name} ${title}`)) return null;

  const hasHeader = roles.has("date") && (roles.has("code") || roles.has("name"));
  const hasSittings = lines.some(
    ({ cells }) => cells.some(({ dates }) => dates.length > 0) && cells.some(({ times }) => times.length > 0),
  );
  const claimsToBe = (hasHeader && roles.has("time")) || ((hasHeader || hasCodes) && EXAM_TITLE.test(title));
  const lacksNames = namesInDoubt && !hasCodes && hasSittings;
  if (!claimsToBe && !lacksNames && (whole.length === 0 || whole.length * 4 < papers.length)) return null;
  return {
    isSure: hasCodes ? whole.length > 0 : hasHeader && roles.has("time") && !/calend[ae]r/i.test(title),
    read(fileName) {
      if (lacksNames) {
        throw new Error(
          `${fileName} has dates and times, but more than one column could be the subjects. ${ADD_HEADER}, and try again.`,
        );
      }
      if (hasDatesBelow(lines, papers)) {
        throw new Error(
          `${fileName} ends with a date or a time, so these may be below their papers. Put each paper on one row with its date and time, and try again.`,
        );
      }
      const all = namesInDoubt
        ? [`Only the codes were read: more than one column could be the subjects' names. ${ADD_HEADER}.`]
        : [];
      const exams = examsOf(fileName, papers, periodOf(title) ?? periodOf(table.name) ?? usual, all);
      return {
        lines: [],
        exams,
        notes: [...all, ...notes, ...remarks],
        titleTerm: termNamed(title) ?? undefined,
      };
    },
  };
}
