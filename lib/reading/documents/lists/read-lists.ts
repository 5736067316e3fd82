import { groupBy } from "@/lib/common/lists";
import type { Evidence, KnownCourse, List } from "@/lib/model/evidence";
import type { GridCell, GridSheet } from "@/lib/model/grid";
import { campusIn, numberIn, semesterIn, termIn } from "@/lib/reading/documents/titles";
import { Refusal } from "@/lib/reading/grid/limits";
import { codesIn, isFullCode } from "@/lib/model/codes";
import { readFaculty } from "./faculty";
import { readRooms } from "./rooms";
import { isUnder, rowsOf, textOf, type Row } from "./rows";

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
  !/\b(?!X+\b)\p{L}{3,}\b/iu.test(text) &&
  !/^\d+(?:st|nd|rd|th)/i.test(text);

const isName = ({ text }: GridCell) => /\p{L}{3}/u.test(text) && !/^(?:dr|prof|mrs?|ms)\b/i.test(text);

/** XXXXXXX or 24B1XXXXX, where a course has no code yet. */
const placeholderIn = ({ text }: GridCell) => /[A-Z\d]*X{4}[A-Z\d]*/.exec(text.toUpperCase())?.[0];

/** The row as runs of code cells, each with the cells up to the next run and back to the last. */
function runsOf(row: Row): { codes: string[]; placeholder?: string; before: Row; after: Row }[] {
  const runs: ReturnType<typeof runsOf> = [];
  let between: Row = [];
  for (const [at, cell] of row.entries()) {
    if (!isCodeCell(cell)) between.push(cell);
    else if (runs.length > 0 && isCodeCell(row[at - 1]!)) runs.at(-1)!.codes.push(...codesIn(cell.text));
    else {
      const after: Row = [];
      runs.push({ codes: codesIn(cell.text), placeholder: placeholderIn(cell), before: between, after });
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
function readCourses(rows: Row[], tab: string): KnownCourse[] {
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
    return runs.flatMap(({ codes, placeholder, before, after }) => {
      const cells = (namesFirst ? [...before].reverse() : after).filter(isName);
      const title = cells.find((cell) => !name || header.name.some((top) => isUnder(cell, top)));
      const hours = hoursIn(runs.length === 1 ? row : after, header);
      // A timetable may have the same placeholder, and the hours then tell which course it is.
      const known = codes.length === 0 && placeholder && hours ? [placeholder] : codes;
      return (title ? coursesOf(known, title.text) : []).map((course) => ({
        ...course,
        ...(at && { semesters: [at] }),
        ...(hours && { hours }),
      }));
    });
  });
}

/** Ten times the longest real list. A dropped one must fit in the browser's storage. */
const MAX_RECORDS = 3000;
const MAX_CELLS = 50_000;
const TITLE_ROWS = 5;

const DATE = /\b\d{1,4}[-/.]\d\d?[-/.]\d{4}\b|\b\d{4}-\d\d-\d\d\b/;

/** The lines above the table: a row of one cell, or of a title and its remark. */
const titleOf = (rows: Row[]) =>
  textOf(
    rows
      .slice(0, TITLE_ROWS)
      .filter((row) => row.length <= 2 && !row.some(({ text }) => /\d{3}$/.test(text) && !/ /.test(text))),
  );

function documentsIn(sheet: GridSheet, fileName: string): Evidence[] {
  const rows = rowsOf(sheet);
  // Codes and names beside dates are a date sheet, and must not pass for a list if it could not be read as one.
  if (2 * rows.filter((row) => row.some(({ text }) => DATE.test(text))).length > rows.length) return [];
  const title = `${titleOf(rows)}\n${sheet.name}`;
  const base = { label: fileName, term: termIn(title) ?? termIn(fileName), courses: [], teachers: [] };
  const campus = campusIn(title) ?? campusIn(fileName.replace(/\d{4,}/g, ""));
  // MML beside "Multimedia Lab" would pass for a teacher, and CL304 for a course.
  const rooms = readRooms(rows, sheet.name);
  if (rooms.length > 0) return [{ ...base, campus, kind: "rooms", rooms }];
  const [teachers, courses] = [readFaculty(rows, sheet.name), readCourses(rows, sheet.name)];
  const since = Number(/\b(20\d\d)(?:-\d\d)? (?:batch )?onwards?/i.exec(title)?.[1]);
  const isCurriculum =
    /curriculum|scheme/i.test(title) || (!/elective/i.test(title) && courses.some(({ hours }) => hours));
  // Rooms and part numbers have a short code's shape too.
  const speaksOfCourses =
    /course|subject|elective|curriculum/i.test(textOf(rows)) ||
    courses.some(({ codes }) => codes.some(isFullCode));
  const found: Evidence[] = [
    { ...base, campus, kind: "faculty", teachers },
    {
      ...base,
      campus,
      kind: isCurriculum ? "curriculum" : "electives",
      courses: speaksOfCourses ? courses : [],
      ...(since && { since }),
    },
  ];
  return found.filter((each) => each.teachers.length + each.courses.length > 0);
}

/** Another file of the same name, kind, term and campus is a revision. */
export function asList(document: Evidence): List {
  const { kind, term, campus, label } = document;
  return { ...document, id: [kind, term, campus, label].join("/").toUpperCase() };
}

/** The lists of teachers, electives and rooms, and the curricula, on a file's visible sheets; none for any other document. */
export function readLists(fileName: string, sheets: GridSheet[]): List[] {
  const found = sheets
    .filter(({ hidden, cells }) => !hidden && cells.length <= MAX_CELLS)
    .flatMap((sheet) => documentsIn(sheet, fileName).map(asList));
  return [...groupBy(found, ({ id }) => id).values()].map((tabs) => {
    const [courses, teachers] = [tabs.flatMap((tab) => tab.courses), tabs.flatMap((tab) => tab.teachers)];
    const rooms = tabs.flatMap((tab) => tab.rooms ?? []);
    if (courses.length + teachers.length + rooms.length <= MAX_RECORDS)
      return { ...tabs[0]!, courses, teachers, ...(rooms.length > 0 && { rooms }) };
    throw new Refusal(
      `This list has more than the limit of ${MAX_RECORDS} entries. Keep only this term's, and use that.`,
    );
  });
}
