import type { Drawing } from "./drawing";
import { cluster, heightOf, union, widthOf, type Box } from "./geometry";

const BAND_SHARE = 0.75;

/** A horizontal line at height `at`, or a vertical one at that distance from the left. */
export interface Ruling {
  at: number;
  from: number;
  to: number;
}

/** Each list is in order of `at`. */
export interface Rulings {
  across: Ruling[];
  down: Ruling[];
}

export const covers = ({ from, to }: Ruling, position: number, slack = 0): boolean =>
  from - slack <= position && position <= to + slack;

/** Borders are drawn cell by cell, and thick ones as several lines. */
function join(pieces: Ruling[], slack: number): Ruling[] {
  return cluster(pieces, ({ at }) => at, slack).flatMap((group) => {
    const { at } = group[0];
    const joined: Ruling[] = [];
    for (const { from, to } of group.sort((a, b) => a.from - b.from)) {
      const last = joined.at(-1);
      if (last && from <= last.to + slack) last.to = Math.max(last.to, to);
      else joined.push({ at, from, to });
    }
    return joined.filter(({ from, to }) => to - from > 2 * slack);
  });
}

/** A black row parts two days as a border does, though it often stops short of the days' column. */
function edgesOfBands(blackAreas: Box[], table: Box): Box[] {
  return blackAreas
    .filter((area) => widthOf(table) > 0 && widthOf(area) > BAND_SHARE * widthOf(table))
    .flatMap(({ top, bottom }) => [top, bottom].map((y) => ({ ...table, top: y, bottom: y })));
}

export function rulingsOf({ marks, blackAreas }: Drawing, slack: number): Rulings {
  const isThin = (mark: Box): boolean => Math.min(widthOf(mark), heightOf(mark)) <= slack;
  const lines = marks.filter(isThin);
  const thin = [
    ...lines,
    ...edgesOfBands(
      blackAreas.filter((area) => !isThin(area)),
      union(lines),
    ),
  ];
  const flat = thin.filter((mark) => widthOf(mark) > heightOf(mark));
  const upright = thin.filter((mark) => widthOf(mark) < heightOf(mark));
  return {
    across: join(
      flat.map(({ left, right, top, bottom }) => ({ at: (top + bottom) / 2, from: left, to: right })),
      slack,
    ),
    down: join(
      upright.map(({ left, right, top, bottom }) => ({ at: (left + right) / 2, from: top, to: bottom })),
      slack,
    ),
  };
}

/** Without underlines and stray strokes: a table's rulings meet each other. */
export function connected({ across, down }: Rulings, slack: number): Rulings {
  const meet = (a: Ruling, b: Ruling): boolean => covers(a, b.at, slack) && covers(b, a.at, slack);
  return {
    across: across.filter((line) => down.some((other) => meet(line, other))),
    down: down.filter((line) => across.some((other) => meet(line, other))),
  };
}

/** The nearest ruling on each side of `position`, among those that reach into a stretch. */
export function around(lines: Ruling[], position: number, from: number, to: number): [Ruling?, Ruling?] {
  const reaches = (line: Ruling): boolean => line.from <= to && line.to >= from;
  return [
    lines.findLast((line) => line.at <= position && reaches(line)),
    lines.find((line) => line.at > position && reaches(line)),
  ];
}
