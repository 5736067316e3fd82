import { centreOf, heightOf, union, type Box } from "./geometry";
import type { Phrase } from "./phrases";
import { around, type Rulings } from "./rulings";

export interface Table {
  rulings: Rulings;
  bounds: Box;
  /** Where any column or row starts or ends, in order. */
  xs: number[];
  ys: number[];
  /** Positions that differ by less are the same. */
  slack: number;
}

export interface Filled {
  box: Box;
  phrases: Phrase[];
}

type Sides = [start: keyof Box, end: keyof Box];

// Lines of one paragraph are closer than this, in font sizes from top to top; rows of a sheet are further apart.
const PARAGRAPH_LEADING = 1.35;

/** Where the table's first column ends. It holds the days. */
export const firstColumnEnd = ({ xs, bounds, slack }: Table): number =>
  xs.find((x) => x > bounds.left + 2 * slack) ?? bounds.left;

/** A day's border may have a gap beside its name. The next column's rows must not then cut the day short. */
export function boxAt(table: Table, x: number, y: number): Box | undefined {
  const box = ruledBoxAt(table, x, y);
  const right = firstColumnEnd(table);
  if (!box || x >= right || box.right <= right) return box;
  const [top, bottom] = around(table.rulings.across, y, x, x);
  const isTaller = top && bottom && (top.at < box.top || bottom.at > box.bottom);
  return isTaller ? { ...box, right, top: top.at, bottom: bottom.at } : box;
}

/** The ruled box around a point. One side may be missing: at a page break, or in a table without a frame. */
function ruledBoxAt({ rulings, bounds, slack }: Table, x: number, y: number): Box | undefined {
  const [left, right] = around(rulings.down, x, y, y);
  // A border over any part of the box's width ends it; one that only pokes in does not.
  const from = Math.min(x, (left?.at ?? x) + 2 * slack);
  const to = Math.max(x, (right?.at ?? x) - 2 * slack);
  const [top, bottom] = around(rulings.across, y, from, to);
  if ([left, right, top, bottom].filter(Boolean).length < 3 && !(left && right)) return undefined;
  return {
    left: left?.at ?? bounds.left,
    right: right?.at ?? bounds.right,
    top: top?.at ?? bounds.top,
    bottom: bottom?.at ?? bounds.bottom,
  };
}

/** The two sides of a line through a box, if the line has text on each side and crosses none. */
function cut({ box, phrases }: Filled, at: number, [start, end]: Sides): [Filled, Filled] | undefined {
  const before = phrases.filter((phrase) => phrase.box[end] < at);
  const after = phrases.filter((phrase) => phrase.box[start] > at);
  if (before.length === 0 || after.length === 0 || before.length + after.length < phrases.length)
    return undefined;
  return [
    { box: { ...box, [end]: at }, phrases: before },
    { box: { ...box, [start]: at }, phrases: after },
  ];
}

function isOneParagraph([above, below]: [Filled, Filled]): boolean {
  const leading = extent(below.phrases).top - extent(above.phrases).bottom + heightOf(below.phrases[0]!.box);
  return leading < PARAGRAPH_LEADING * below.phrases[0]!.size;
}

/** Where a border was forgotten, the table's other rows and columns show where it belongs. */
export function divide(filled: Filled, table: Table): Filled[] {
  if (filled.phrases.length < 2) return [narrow(filled, table)];
  for (const x of table.xs) {
    const parts = cut(filled, x, ["left", "right"]);
    if (parts) return parts.flatMap((part) => divide(part, table));
  }
  for (const y of table.ys) {
    const parts = cut(filled, y, ["top", "bottom"]);
    if (parts && !isOneParagraph(parts)) return parts.flatMap((part) => divide(part, table));
  }
  return [narrow(filled, table)];
}

export const extent = (phrases: Phrase[]): Box => union(phrases.map((phrase) => phrase.box));

/**
 * Shrinks a box to its text's own columns where only a border is missing. A truly merged cell is known by its
 * text, which is centred in the box or starts at its left edge.
 */
function narrow({ box, phrases }: Filled, { xs, slack }: Table): Filled {
  const text = extent(phrases);
  const centredIn = (outer: Box): boolean =>
    Math.abs(centreOf(outer)[0] - centreOf(text)[0]) < phrases[0]!.size;
  const own = {
    ...box,
    left: Math.max(box.left, xs.findLast((x) => x <= text.left + slack) ?? box.left),
    right: Math.min(box.right, xs.find((x) => x >= text.right - slack) ?? box.right),
  };
  // A text that just fills the first column is centred in it by chance.
  const startsBox = text.left - box.left < phrases[0]!.size;
  return {
    phrases,
    box: !startsBox && !centredIn(box) && (own.left > box.left || centredIn(own)) ? own : box,
  };
}
