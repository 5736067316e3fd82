import {
  asClosure,
  endsClasses,
  startsClasses,
  type CalendarLine,
} from "@/lib/reading/documents/dates/classify-event";
import { tidy, type FoundTable } from "@/lib/reading/documents/dates/dates-rows";
import {
  quoted,
  textOfRow,
  withoutContacts,
  type Row,
  type Table,
} from "@/lib/reading/documents/dates/table";
import { audienceOfTitle } from "@/lib/reading/documents/dates/written/audience";
import { findDates } from "@/lib/reading/documents/dates/written/dates";
import { resolveDates } from "@/lib/reading/documents/dates/written/settle";
import { columnsOf } from "./columns";
import { headsDaysOff } from "./headings";
import { CalendarWalker, ISSUED, type Entry } from "./walk";

const TITLE = /academic (?:calend[ae]r|schedule)|list of holidays|holiday list/i;

/** The rows above the first that heads columns, is numbered or has a date. */
function titleOf({ rows }: Table): Row[] {
  const isBody = (row: Row): boolean => {
    const text = textOfRow(row);
    if (TITLE.test(text) || row.cells.some((cell) => ISSUED.test(cell.text))) return false;
    return (
      findDates(text).length > 0 ||
      /^\d+\.? /.test(text) ||
      (row.cells.length > 1 && !!columnsOf(row.cells, ""))
    );
  };
  return rows.slice(0, Math.max(0, rows.findIndex(isBody)));
}

function lineOf({ meaning, remark, place }: Entry, from: string, to: string, notes: string[]): CalendarLine {
  const line = { ...meaning, from, to };
  const decides = asClosure(line) ?? (startsClasses(line) || endsClasses(line));
  if (remark && decides) notes.push(`${place} also says “${quoted(remark)}”. Only its date was used.`);
  return remark && !decides ? { ...line, name: `${line.name} - ${remark}`, aside: true } : line;
}

/** A test whose heading has rows, none of which is known as its week, would leave its classes on in silence. */
function testsWithoutWeek(lines: CalendarLine[]): string[] {
  const found = new Set(lines.map((line) => asClosure(line)?.name));
  const headings = new Set(lines.flatMap(({ heading }) => heading ?? []));
  return [...headings].flatMap((name) => {
    const round = asClosure({ name, from: "", to: "" });
    const isMissing = round?.kind === "exams" && !found.has(round.name);
    return isMissing
      ? `No row under “${quoted(name)}” is named Examination Schedule, so it cancels no classes.`
      : [];
  });
}

/** An academic calendar or a list of holidays; null for any other table. */
export function findCalendar(table: Table): FoundTable | null {
  const titleRows = titleOf(table);
  const titleLines = titleRows
    .flatMap(({ cells }) => cells.map(({ text }) => text))
    .filter((text) => !ISSUED.test(text));
  const title = titleLines.join(" ");
  const walk = new CalendarWalker(title);
  const lastLine = titleLines.at(-1) ?? "";
  const daysOff = [...titleLines, table.name].find((text) => headsDaysOff(text) && !/academic/i.test(text));
  if (daysOff && (daysOff === lastLine || !/academic/i.test(title))) walk.setHeading(daysOff, false);
  table.rows.slice(titleRows.length).forEach((row) => walk.step(row));
  walk.setHeading(null, false);

  const { entries } = walk;
  const bounds = entries.some(({ meaning }) => startsClasses(meaning) || endsClasses(meaning));
  const closures = entries.filter(({ meaning }) => asClosure({ ...meaning, from: "", to: "" }));
  const isSure = bounds || TITLE.test(title);
  if (entries.length === 0 || (!isSure && closures.length * 2 <= entries.length)) return null;
  return {
    isSure,
    read(fileName) {
      const notes: string[] = [];
      const resolved = resolveDates(fileName, entries, "calendar", notes);
      const lines = entries.flatMap((entry) => {
        const days = resolved.get(entry)!;
        if ("from" in days) return lineOf(entry, days.from, days.to, notes);
        notes.push(`${entry.place} was left out: ${days.problem}.`);
        return [];
      });
      const audience = audienceOfTitle(
        titleLines.flatMap((text) => withoutContacts(text).split("\n")).map(tidy),
      );
      return { lines, exams: [], notes: [...notes, ...testsWithoutWeek(lines), ...walk.notes], audience };
    },
  };
}
