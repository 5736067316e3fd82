import { countOf } from "@/lib/common/words";
import type { Exam } from "@/lib/model/dates";
import type { FoundTable } from "@/lib/reading/documents/dates/dates-rows";
import { textOfRow, type Table } from "@/lib/reading/documents/dates/table";
import { FULL_CODE } from "@/lib/reading/documents/dates/written/codes";
import type { FoundDates } from "@/lib/reading/documents/dates/written/dates";
import type { DateCell } from "@/lib/reading/documents/dates/written/day-order";
import { periodOf, termNamed } from "@/lib/reading/documents/dates/written/period";
import { resolveDates, type ResolvedDays } from "@/lib/reading/documents/dates/written/settle";
import { formatDate, weekdayOf, type DateRange } from "@/lib/model/date";
import { findPapers, type FoundPaper } from "./find-papers";
import { linesOf, type Line } from "./lines";
import { hasTime, saysWhen, statedHours } from "./parts";

/** The exam, or why the paper is left out. */
function examOf(paper: FoundPaper, days: ResolvedDays | undefined): Exam | string {
  const { code, name, date, time, weekday } = paper;
  if (paper.problem) return paper.problem;
  if (typeof date === "string" || !days) return String(date);
  if ("problem" in days) return days.problem;
  if (typeof time === "string") return time;
  if (weekday && !paper.hasOwnDate && weekday !== weekdayOf(days.from))
    return `it is listed for a ${weekday}, but the date above it is ${formatDate(days.from, "long")}`;
  return { code, name: name || code, date: days.from, ...time };
}

/** The exams among the papers. Each of the others is a note. */
function examsOf(fileName: string, papers: FoundPaper[], period: DateRange | null, notes: string[]): Exam[] {
  const cells = new Map<FoundDates | string, DateCell>();
  for (const { date, place, weekday, hasOwnDate } of papers) {
    if (typeof date === "string" || cells.has(date)) continue;
    // A weekday in a column of its own tells the order of day and month as well as one beside the date.
    const from = { ...date.from, weekday: date.from.weekday ?? (hasOwnDate ? weekday : null) };
    cells.set(date, { found: { ...date, from, to: from }, place, period });
  }
  const resolved = resolveDates(fileName, [...cells.values()], "exams", notes);
  // A paper is often listed once for each programme or room.
  const exams = new Map<string, Exam>();
  for (const paper of papers) {
    const exam = examOf(paper, resolved.get(cells.get(paper.date)!));
    if (typeof exam === "string") notes.push(`${paper.place} was left out: ${exam}.`);
    else {
      const key = [exam.code || exam.name, exam.date, exam.start].join();
      const twin = exams.get(key);
      // Courses share short codes.
      const isOtherCourse =
        twin &&
        twin.name !== exam.name &&
        ![twin.name, exam.name].includes(exam.code) &&
        !FULL_CODE.test(exam.code);
      if (isOtherCourse) exams.set(`${key},${exam.name}`, exam);
      else if (!twin || twin.name === twin.code) exams.set(key, exam);
    }
  }
  const withTimeAbove = papers.filter(({ amongMerged, hasOwnTime }) => amongMerged && !hasOwnTime);
  if (withTimeAbove[0]) {
    notes.push(
      `${countOf(withTimeAbove.length, "paper")} with a blank time, among merged ones, took the time above. The first: ${withTimeAbove[0].place}.`,
    );
  }
  return [...exams.values()];
}

const EXAM_TITLE = /date ?sheet|\bexam|\btest\b|\bT-?[123]\b/i;
/** These have dates, times and names too, and the names are people's. */
const DUTY_LIST = /invigilat|\bdut(?:y|ies)\b|contacts/i;
const ADD_HEADER = "Add a header row, such as Date, Time, Code, Subject";

/** If a list ends with a bare date or time, these may be below their papers, and each would get the wrong one. */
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

/** A table of dates, times and papers; null for any other. `fallbackPeriod` gives the year where the table does not. */
export function findDateSheet(table: Table, fallbackPeriod: DateRange | null): FoundTable | null {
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
      const exams = examsOf(fileName, papers, periodOf(title) ?? periodOf(table.name) ?? fallbackPeriod, all);
      return {
        lines: [],
        exams,
        notes: [...all, ...notes, ...remarks],
        titleTerm: termNamed(title) ?? undefined,
      };
    },
  };
}
