import { boxAt } from "./boxes";
import { centreOf, heightOf, type Box } from "./geometry";
import type { PageCell } from "./page";
import type { Body } from "./repeats";
import { covers } from "./rulings";

/** A box that touches a page break. */
interface Stub {
  box: Box;
  label: PageCell | undefined;
  /** No border closes it at the break. */
  open: boolean;
}

function stubAt(page: Body, col: number, edge: number, inwards: 1 | -1): Stub | undefined {
  const { bounds, xs, slack, rulings } = page.table;
  const [left, right] = [bounds.left, ...xs.filter((x) => x > bounds.left + 2 * slack)].slice(col);
  if (left === undefined || right === undefined) return undefined;
  const [x, y] = [(left + right) / 2, edge + inwards * 1.5 * slack];
  const box = boxAt(page.table, x, y);
  if (!box || box.right > right || box.left < left - 2 * slack) return undefined;
  const holds = ({ ruled, box: own }: PageCell): boolean =>
    ruled && own.left < x && x < own.right && own.top < y && y < own.bottom;
  return {
    box: { ...box, top: Math.max(box.top, page.top) },
    label: page.cells.find(holds),
    open: !rulings.across.some((line) => Math.abs(line.at - edge) <= slack && covers(line, x)),
  };
}

/** A label is centred in its whole block, so in a part of the block it sits towards the rest. */
function leans({ label, box }: Stub, towards: 1 | -1): boolean {
  return !!label && towards * (centreOf(label.textBox)[1] - centreOf(box)[1]) > heightOf(label.textBox);
}

function stubsAt(before: Body, after: Body, col: number): [Stub, Stub] | undefined {
  const above = stubAt(before, col, before.table.bounds.bottom, -1);
  const below = stubAt(after, col, after.top, 1);
  return above && below && [above, below];
}

/** The two parts of a cell, such as a day or an exam's time, that the break between two pages cuts. */
export function cutByBreak(before: Body, after: Body, col: number): [Stub, Stub] | undefined {
  const stubs = stubsAt(before, after, col);
  if (!stubs) return undefined;
  const [above, below] = stubs;
  if (above.label && below.label) {
    return col === 0 && above.label.content.text === below.label.content.text ? stubs : undefined;
  }
  if (col > 0) {
    // A class must not move to another day, so a later column is joined only within one block, or in a numbered list.
    const isNumbered = stubsAt(before, after, 0)?.every(({ label }) =>
      /^\d+\.?$/.test(label?.content.text ?? ""),
    );
    if (!isNumbered && !cutByBreak(before, after, 0)) return undefined;
  }
  return above.open || below.open || leans(above, 1) || leans(below, -1) ? stubs : undefined;
}
