import { groupBy } from "@/lib/common/lists";
import type { Evidence, List } from "@/lib/model/evidence";
import type { GridSheet } from "@/lib/model/grid";
import { campusIn, termIn } from "@/lib/reading/documents/titles";
import { Refusal } from "@/lib/reading/grid/limits";
import { isFullCode } from "@/lib/reading/names/likeness";
import { readCourses } from "./courses";
import { readFaculty } from "./faculty";
import { rowsOf, textOf, type Row } from "./rows";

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
  const [teachers, courses] = [readFaculty(rows, sheet.name), readCourses(rows, sheet.name)];
  const campus = campusIn(title) ?? campusIn(fileName.replace(/\d{4,}/g, ""));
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

/** The faculty lists, elective lists and curricula on a file's visible sheets; none for any other document. */
export function readLists(fileName: string, sheets: GridSheet[]): List[] {
  const found = sheets
    .filter(({ hidden, cells }) => !hidden && cells.length <= MAX_CELLS)
    .flatMap((sheet) => documentsIn(sheet, fileName).map(asList));
  return [...groupBy(found, ({ id }) => id).values()].map((tabs) => {
    const [courses, teachers] = [tabs.flatMap((tab) => tab.courses), tabs.flatMap((tab) => tab.teachers)];
    if (courses.length + teachers.length <= MAX_RECORDS) return { ...tabs[0]!, courses, teachers };
    throw new Refusal(
      `This list has more than the limit of ${MAX_RECORDS} entries. Keep only this term's, and use that.`,
    );
  });
}
