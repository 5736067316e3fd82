import { namesOnlyStudents } from "../written/audience";
import { findCodes, findFullCodes } from "../written/codes";
import type { Line } from "./lines";
import { couldBeName, MEANT_AS_DATE, saysWhen, type Parts } from "./parts";

const isNamedColumn = ({ role }: { role: string | undefined }): boolean => role === "code" || role === "name";

/** Whether a header says where the row's papers are. */
export const isDescribed = ({ columns }: Line): boolean =>
  columns.some((column) => isNamedColumn(column) || column.role === "papers");

function isMisspeltDate({ cells }: Line): boolean {
  const [cell] = cells;
  return (
    cells.length === 1 &&
    !saysWhen(cell!) &&
    MEANT_AS_DATE.test(cell!.text) &&
    findCodes(cell!.rest).length === 0
  );
}

/** The cells of a row that name papers. `firstHeading` is the first column under a time or a date. */
export function paperCellsOf(line: Line, firstHeading: number, inferred: Set<number>): Parts[] {
  if (isMisspeltDate(line)) return [];
  const hasNamedColumns = line.columns.some(isNamedColumn);
  return line.cells.filter((cell) => {
    const { col, role = "unknown", rest } = cell;
    if (!rest) return false;
    if (isNamedColumn(cell)) return !namesOnlyStudents(rest);
    const hasCode = findCodes(rest).length > 0;
    if (hasNamedColumns) return role === "papers" && hasCode;
    if (!hasCode && !couldBeName(rest)) return false;
    if (role === "papers" || (role === "unknown" && col >= firstHeading)) return true;
    return !isDescribed(line) && (inferred.has(col) || findFullCodes(rest).length > 0);
  });
}
