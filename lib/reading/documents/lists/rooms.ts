import { groupBy } from "@/lib/common/lists";
import type { KnownRoom } from "@/lib/model/evidence";
import type { GridCell } from "@/lib/model/grid";
import { numberIn } from "@/lib/reading/documents/titles";
import { textOf, type Row } from "./rows";

const FLOOR = /\b(?:floor|level|underground|basement)\b/i;
const BUILDING = /\b(?:building|block|place|location|bha[vw]an|ABB)\b/i;
const ROOM = /\b(?:labs?|laborator(?:y|ies)|(?:class)?rooms?|halls?|theatres?|venues?)\b/i;
/** CL1, CR-301, MML, 3045, 244 B. */
const CODE = /^(?:[A-Z\d]{2,8}|[A-Z]{1,5}[ -]?\d{1,4}|\d{2,4} ?[A-Z])$/i;
/** Columns that say something else of a room. */
const ASIDE = /^s[rl]?\W*no\b|serial|^no\.?$|^#|capacity|seats|charge|remark|dep(?:t|artment)|phone|ext/i;
/** A faculty list may give each teacher's room and floor too, and a list of courses their venues. */
const OTHER_TABLE = /\b(?:faculty|teacher|initials|designation|course|subject)\b/i;
const TITLED = /^(?:dr|prof|mrs?|ms)\b/i;

interface Column {
  col: number;
  heading: string;
  texts: string[];
}

const isMostly = ({ texts }: Column, pattern: RegExp) =>
  2 * texts.filter((text) => pattern.test(text)).length > texts.length;

const isSerial = ({ texts }: Column) => texts.every((text, at) => Number(text) === at + 1);

/** "Floor No." and "Location of Lab" are headings; "First floor" and "Block A" are places. */
const isPlaceHeading = ({ text }: GridCell) =>
  /floor|level|building|block|place|location/i.test(text) &&
  /^(?:(?:floor|level|building|block|place|location|name|no|number|of|the|and|lab|room)\b\W*)+$/i.test(text);

/** Each row with the cells that are merged down into it, as one building is beside several rooms. */
function withMerged(rows: Row[]): Row[] {
  let above: GridCell[] = [];
  return rows.map((row) => {
    above = [...above.filter((cell) => cell.row + (cell.rowSpan ?? 1) > row[0]!.row), ...row];
    return above;
  });
}

/** Roman numerals are often typed with a small L: "ABB-l", "ll Floor". */
const withNumerals = (text: string) =>
  text.replace(/\b[Il]{1,3}\b/g, (numeral) => "I".repeat(numeral.length));

/** "2nd floor", of "II Floor", "Second" or "2". Any other wording stays. */
function floorOf(text: string): string {
  const word = text.replace(/ ?\bfloor\b ?/i, "");
  if (/^(?:G|0|ground)$/i.test(word)) return "ground floor";
  const number = numberIn(word);
  return number ? `${number}${["st", "nd", "rd"][number - 1] ?? "th"} floor` : text;
}

/** A table of rooms, with a column of buildings or of floors. The official list has no heading over its codes. */
export function readRooms(allRows: Row[], tab: string): KnownRoom[] {
  const header = allRows.find((row) => row.length > 1 && row.some(isPlaceHeading)) ?? [];
  const rows = withMerged(allRows).filter(
    (row) => row.length > 1 && row.at(-1)!.row > (header[0]?.row ?? -1) && textOf([row]) !== textOf([header]),
  );
  const columns = [...groupBy(rows.flat(), ({ col }) => col)]
    .sort(([a], [b]) => a - b)
    .map(([col, cells]) => ({
      col,
      heading: header.find((cell) => cell.col === col)?.text ?? "",
      texts: cells.map(({ text }) => text),
    }))
    .filter((column) => !ASIDE.test(column.heading) && !isSerial(column));
  const isOtherTable = columns.some((each) => OTHER_TABLE.test(each.heading) || isMostly(each, TITLED));
  if (isOtherTable || !ROOM.test(`${tab}\n${textOf(allRows)}`)) return [];

  const left = new Set(columns);
  function take(...tests: ((column: Column) => boolean)[]): number | undefined {
    const [column] = tests.flatMap((test) => [...left].filter(test));
    if (column) left.delete(column);
    return column?.col;
  }
  const floor = take(
    ({ heading }) => FLOOR.test(heading),
    (each) => isMostly(each, FLOOR),
  );
  const building = take(
    ({ heading }) => BUILDING.test(heading),
    (each) => isMostly(each, BUILDING),
  );
  // A few cells beside the table, such as a list of departments, are no column of it.
  const code = take((each) => isMostly(each, CODE) && 2 * each.texts.length > rows.length);
  const name = take(
    (each) => isMostly(each, ROOM),
    ({ heading }) => ROOM.test(heading) || /\bname\b/i.test(heading),
  );
  if (floor === undefined && building === undefined) return [];

  return rows.flatMap((row) => {
    const at = (col: number | undefined) => row.find((cell) => cell.col === col)?.text ?? "";
    const where = [withNumerals(at(building)), floorOf(withNumerals(at(floor)))].filter(Boolean).join(", ");
    const [short, long] = [at(code) || at(name), at(name)];
    return short ? { code: short, ...(long && long !== short && { name: long }), where } : [];
  });
}
