import { groupBy } from "@/lib/common/group-by";
import { findCodes, findFullCodes } from "../written/codes";
import { papersOf } from "./papers";
import { couldBeName, type Parts } from "./parts";

/** A column with fewer different texts than this share of the best one's repeats itself, as departments do. */
const VARIETY = 0.7;

export interface PaperColumns {
  cols: Set<number>;
  /** Several columns could hold the names, and one of them may hold people's. */
  namesInDoubt: boolean;
}

/** Where the papers are in rows that no header describes. */
export function inferPaperColumns(rows: Parts[][]): PaperColumns {
  const columns = [
    ...groupBy(
      rows.flat().filter(({ rest }) => rest),
      ({ col }) => col,
    ),
  ];
  const holding = (find: (text: string) => unknown[]): typeof columns =>
    columns.filter(
      ([, cells]) => cells.filter(({ rest }) => find(rest).length > 0).length * 2 >= cells.length,
    );
  const full = holding(findFullCodes);
  // Of two columns of short codes, the second is the rooms.
  const coded =
    full.length > 0
      ? full
      : holding(findCodes)
          .sort(([a], [b]) => a - b)
          .slice(0, 1);
  const cols = coded.map(([col]) => col);
  const inline = coded.flatMap(([, cells]) => cells.flatMap((cell) => papersOf([cell])));
  if (inline.filter(({ name }) => name).length * 2 > inline.length)
    return { cols: new Set(cols), namesInDoubt: false };

  const texts = columns
    .filter(([col]) => !cols.includes(col))
    .map(([col, cells]) => {
      const names = cells
        .map(({ rest }) => rest)
        .filter((text) => couldBeName(text) && findCodes(text).length === 0);
      return { col, variety: names.length * 2 >= cells.length ? new Set(names).size : 0 };
    });
  const most = Math.max(1, ...texts.map(({ variety }) => variety));
  const varied = texts.filter(({ variety }) => variety >= VARIETY * most).map(({ col }) => col);
  const beside = varied.filter((col) => cols.some((code) => Math.abs(code - col) === 1));
  const names = varied.length > 1 && beside.length > 0 ? beside : varied;
  const namesInDoubt = names.length > Math.max(1, cols.length);
  return { cols: new Set(namesInDoubt ? cols : [...cols, ...names]), namesInDoubt };
}
