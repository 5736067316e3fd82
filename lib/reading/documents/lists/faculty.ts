import { groupBy } from "@/lib/common/lists";
import type { KnownTeacher } from "@/lib/model/evidence";
import type { GridCell } from "@/lib/model/grid";
import { personCase } from "@/lib/reading/names/ordinary-case";
import { textOf, type Row } from "./rows";

interface Columns {
  initials: number;
  names: number;
}

/** A designation or a department may stand between a name and its initials. */
const FARTHEST = 4;

const HEADING =
  /\b(?:faculty|teacher|name|initials?|code|abbr\w*|department|dept|designation|e-?mail|vacant|course|title|total|hours)\b/i;
const TITLE = /\b(?:dr|prof|mrs?|ms)\b\.*/gi;

/** NF1 and the like stand for new faculty, not yet named. */
const isInitials = (text: string): boolean => /^(?!NF\d)[A-Z]{2,6}\d?$/i.test(text) && !HEADING.test(text);

/** The name alone, without a remark in brackets or after a comma. Null for any other text. */
function nameIn(text: string): string | null {
  const name = text.replace(/ ?(?:[(,]| [-–] ).*/, "");
  return /^\p{L}[\p{L}\p{M}.'’ -]{2,60}$/u.test(name) && !HEADING.test(name) ? name : null;
}

/** Initials are taken from the name: they start as one of its words does, and it has all their letters but one. */
function standsFor(initials: string, name: string): boolean {
  const plain = name.replace(TITLE, "").toUpperCase();
  const letters = [...initials.toUpperCase().replace(/\d/, "")];
  const missing = letters.filter((letter) => !plain.includes(letter)).length;
  const starts = plain.split(/[ .]+/).some((word) => word[0] === letters[0]);
  return starts && name.length > letters.length && missing <= Number(letters.length > 2);
}

/** The pairs of columns in which most rows give initials and the name that they stand for, from left to right. */
function findColumns(rows: Row[]): Columns[] {
  const pairs = new Map<string, Columns & { rows: number; fitting: number }>();
  for (const row of rows) {
    for (const [at, short] of row.entries()) {
      if (!isInitials(short.text)) continue;
      for (const cell of row.slice(Math.max(0, at - FARTHEST), at + FARTHEST + 1)) {
        const name = cell !== short && nameIn(cell.text);
        if (!name) continue;
        const key = `${short.col} ${cell.col}`;
        const pair = pairs.get(key) ?? { initials: short.col, names: cell.col, rows: 0, fitting: 0 };
        pair.rows += 1;
        pair.fitting += Number(standsFor(short.text, name));
        pairs.set(key, pair);
      }
    }
  }
  const chosen: Columns[] = [];
  for (const pair of [...pairs.values()].sort((a, b) => b.fitting - a.fitting)) {
    const isFree = chosen.every((other) => other.initials !== pair.initials && other.names !== pair.names);
    if (isFree && 2 * pair.fitting > pair.rows) chosen.push(pair);
  }
  return chosen.sort((a, b) => a.initials - b.initials);
}

/** Each department's letters in subject codes, and how lists spell its name. */
const DEPARTMENTS: [string, RegExp][] = [
  ["BT", /\bbio ?tech|^BT$/i],
  ["CS", /\bCSE?\b|\bcomputer|^(?:IT|CA)$|information tech/i],
  ["EC", /\bECE\b|\belectronics/i],
  ["GE", /^MED?$|\bmechanical/i],
  ["PH", /\bphysics|^PMSE$/i],
  ["MA", /\bmath(?:s|ematics)?\b/i],
  ["HS", /\bHSS\b|\bhumanities/i],
  ["CH", /\bchemistry/i],
];

/** A faculty list has a teacher on at least one row in this many. */
const FILLED_SHARE = 5;

const departmentsIn = (text: string) =>
  DEPARTMENTS.flatMap(([code, pattern]) => (pattern.test(text) ? code : []));

const teacher = (initials: string, name: string, departments: string[]): KnownTeacher => ({
  initials: initials.toUpperCase(),
  name: personCase(name),
  departments,
});

/** `AB : Dr. Name` becomes two cells, as if there were a column for each. */
function splitCells(row: Row): Row {
  return row.flatMap((cell): GridCell[] => {
    // Initials may be typed with stops: A.B.
    if (/^(?:(?:\w\.){1,4}\w?|[A-Z]{2,4}\.)$/.test(cell.text))
      return [{ ...cell, text: cell.text.replaceAll(".", "") }];
    const [, initials = "", name = ""] = /^(\w+) ?[:=–-] ?(.+)$/.exec(cell.text) ?? [];
    if (!isInitials(initials) || !standsFor(initials, nameIn(name) ?? "")) return [cell];
    return [
      { ...cell, text: initials },
      { ...cell, col: cell.col + 0.5, text: name },
    ];
  });
}

/** A block's people, each in the department of the last heading above, or of the department's column. */
function readBlock(rows: Row[], columns: Columns, departmentColumn: number | undefined): KnownTeacher[] {
  let departments: string[] = [];
  return rows.flatMap((row) => {
    const at = (col: number | undefined) => row.find((cell) => cell.col === col)?.text ?? "";
    const [initials, beside] = [at(columns.initials), at(columns.names)];
    const name = nameIn(beside);
    if (at(departmentColumn)) departments = departmentsIn(at(departmentColumn));
    if (name && isInitials(initials) && initials !== beside) return teacher(initials, name, departments);
    // A heading stands alone in its block; a saved merge may repeat it. Initials or a name alone are no heading.
    const heading = initials && beside && initials !== beside ? "" : initials || beside;
    const named = departmentsIn(heading);
    if (named.length > 0 || (heading && heading === initials && !isInitials(heading))) departments = named;
    return [];
  });
}

const DEPARTMENT = /^(?:name of (?:the )?)?(?:department|deptt?\.?)(?: name)?$/i;
const ASIDE = /^(?:remarks?|notes?|comments?|designation|role|status)$/i;

/** The blocks of people, each with the column of its departments, if it has one. */
function findBlocks(rows: Row[]): (Columns & { department?: number })[] {
  const pairs = findColumns(rows);
  const at = (row: Row, col: number) => row.find((cell) => cell.col === col)?.text ?? "";
  const firstPerson = rows.findIndex((row) =>
    pairs.some(({ initials, names }) => isInitials(at(row, initials)) && nameIn(at(row, names))),
  );
  const headings = rows.slice(0, firstPerson).flat();
  const columnsUnder = (pattern: RegExp) =>
    headings.filter(({ text }) => pattern.test(text)).map(({ col }) => col);
  const departments = columnsUnder(DEPARTMENT);
  // The department ECE beside the remark "Exam cell" looks like initials and a name.
  const others = [...departments, ...columnsUnder(ASIDE)];
  const people = pairs.filter(({ initials, names }) => !others.includes(initials) && !others.includes(names));
  const blocks = people.length > 0 ? people : pairs;
  if (blocks.length === 1)
    return [{ ...blocks[0]!, department: rows.flat().find(({ text }) => DEPARTMENT.test(text))?.col }];
  // Unless each block has its own, a "Department" column belongs to some other table, such as one of contacts.
  if (departments.length !== blocks.length) return blocks;
  return blocks.map((block, index) => ({ ...block, department: departments[index] }));
}

/** Initials and names, in blocks side by side and stacked. Every other column is left unread. */
export function readFaculty(allRows: Row[], tab: string): KnownTeacher[] {
  const rows = allRows.map(splitCells);
  const text = `${tab}\n${textOf(rows)}`;
  // Any table of abbreviations has the same shape.
  const speaksOfTeachers = /faculty|teacher|initials|\b(?:Dr|Prof)\b/i.test(text);
  if (!speaksOfTeachers && rows.flat().every((cell) => departmentsIn(cell.text).length === 0)) return [];
  const found = findBlocks(rows).flatMap((block) => readBlock(rows, block, block.department));
  // In a long table of something else, a row or two fit by chance.
  if (found.length * FILLED_SHARE < rows.length) return [];
  const inTab = departmentsIn(tab);
  return [...groupBy(found, (each) => JSON.stringify(each)).values()].map(([each]) =>
    each!.departments.length > 0 ? each! : { ...each!, departments: inTab },
  );
}
