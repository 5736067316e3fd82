import type { KnownCourse } from "@/lib/model/evidence";
import type { GridCell } from "@/lib/model/grid";
import { numberIn, semesterIn } from "@/lib/reading/documents/titles";
import { codesIn, isFullCode } from "@/lib/reading/names/likeness";
import { isUnder, type Row } from "./rows";

const HEADINGS = {
  code: /\bcode$/i,
  name: /^(?:(?:course|subject|elective|paper) (?:name|title)|name of (?:the )?(?:course|subject|elective)|title|subject)$/i,
  semester: /^sem(?:ester)?\.?$/i,
  L: /^(?:L|lectures?)$/i,
  T: /^(?:T|tutorials?)$/i,
  P: /^(?:P|practicals?)$/i,
};
type Header = Record<keyof typeof HEADINGS, GridCell[]>;

const headerIn = (row: Row) =>
  Object.fromEntries(
    Object.entries(HEADINGS).map(([key, pattern]) => [key, row.filter(({ text }) => pattern.test(text))]),
  ) as Header;

/** Codes, mistyped ones and placeholders, with no word among them. */
const isCodeCell = ({ text }: GridCell) =>
  /[A-Z][ -]?\d{2}|X{4}/i.test(text) &&
  !/\b(?!X+\b)\p{L}{3,}\b/u.test(text) &&
  !/^\d+(?:st|nd|rd|th)/i.test(text);

const isName = ({ text }: GridCell) => /\p{L}{3}/u.test(text) && !/^(?:dr|prof|mrs?|ms)\b/i.test(text);

/** The row as runs of code cells, each with the cells up to the next run and back to the last. */
function runsOf(row: Row): { codes: string[]; before: Row; after: Row }[] {
  const runs: ReturnType<typeof runsOf> = [];
  let between: Row = [];
  for (const [at, cell] of row.entries()) {
    if (!isCodeCell(cell)) between.push(cell);
    else if (runs.length > 0 && isCodeCell(row[at - 1]!)) runs.at(-1)!.codes.push(...codesIn(cell.text));
    else {
      const after: Row = [];
      runs.push({ codes: codesIn(cell.text), before: between, after });
      between = after;
    }
  }
  return runs;
}

function hoursIn(cells: Row, header: Header): KnownCourse["hours"] {
  const joined = cells.map(({ text }) => /^\(?(\d) ?[-–:] ?(\d) ?[-–:] ?(\d\d?)\b/.exec(text)).find(Boolean);
  const under = (kind: "L" | "T" | "P") =>
    cells.find((cell) => header[kind].some((top) => isUnder(cell, top)))?.text;
  const texts = joined?.slice(1) ?? [under("L"), under("T"), under("P")];
  const [L = 0, T = 0, P = 0] = texts.map((text) => (/^\d\d?$/.test(text ?? "") ? Number(text) : 0));
  return L + T + P > 0 ? { L, T, P } : undefined;
}

/** One row may offer a choice: two codes, and "This OR That". */
function coursesOf(codes: string[], typed: string): Pick<KnownCourse, "codes" | "name">[] {
  const name = typed.replace(/ ?[-(] ?(?:DE|OE|HSS) ?-? ?\d\)?$/i, "");
  const [full, names] = [codes.filter(isFullCode), name.split(/ or /i)];
  if (full.length > 1 && full.length === names.length)
    return full.map((code, at) => ({ codes: [code], name: names[at]! }));
  return codes.length > 0 ? [{ codes: [...new Set(codes)], name }] : [];
}

/** Codes and names, in tables side by side and stacked, with the semester and the hours where they are given. */
export function readCourses(rows: Row[], tab: string): KnownCourse[] {
  const allRuns = rows.flatMap(runsOf);
  const countNamed = (side: "before" | "after") => allRuns.filter((run) => run[side].some(isName)).length;
  let header = headerIn([]);
  let semester = semesterIn(tab);

  return rows.flatMap((row) => {
    const runs = runsOf(row);
    if (runs.length === 0) {
      const [own, line] = [headerIn(row), row.map(({ text }) => text).join(" ")];
      if (own.name.length + own.code.length > 0) header = own;
      else if (own.L.length > 0) header = { ...header, L: own.L, T: own.T, P: own.P };
      // The electives listed after the last semester belong to none.
      else if (row.length <= 2)
        semester =
          semesterIn(line) ?? (/list of .*electives/i.test(line) && header.L.length > 0 ? null : semester);
      return [];
    }
    const [name, code] = [header.name[0], header.code[0]];
    const namesFirst = name && code ? name.col < code.col : countNamed("before") > countNamed("after");
    const ownSemester = row.find((cell) => header.semester.some((top) => isUnder(cell, top)))?.text;
    const at = (ownSemester && (numberIn(ownSemester) ?? semesterIn(ownSemester))) || semester;
    return runs.flatMap(({ codes, before, after }) => {
      const cells = (namesFirst ? [...before].reverse() : after).filter(isName);
      const title = cells.find((cell) => !name || header.name.some((top) => isUnder(cell, top)));
      const hours = hoursIn(runs.length === 1 ? row : after, header);
      return (title ? coursesOf(codes, title.text) : []).map((course) => ({
        ...course,
        ...(at && { semesters: [at] }),
        ...(hours && { hours }),
      }));
    });
  });
}
