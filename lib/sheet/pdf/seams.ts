import { boxAt } from "./boxes";
import { centreOf, heightOf, type Box } from "./geometry";
import type { PageCell } from "./page";
import type { Body } from "./repeats";
import { covers } from "./rulings";

/** A box of the first column that touches a page break. */
interface Stub {
  box: Box;
  label: PageCell | undefined;
  /** No border closes it at the break. */
  open: boolean;
}

function stubAt(page: Body, edge: number, inwards: 1 | -1): Stub | undefined {
  const { bounds, xs, slack, rulings } = page.table;
  const firstEnd = xs.find((x) => x > bounds.left + 2 * slack);
  if (firstEnd === undefined) return undefined;
  const [x, y] = [(bounds.left + firstEnd) / 2, edge + inwards * 1.5 * slack];
  const box = boxAt(page.table, x, y);
  if (!box || box.right > firstEnd) return undefined;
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

/** The two parts of a first-column cell, such as a day, that the break between two pages cuts. */
export function cutByBreak(before: Body, after: Body): [Stub, Stub] | undefined {
  const above = stubAt(before, before.table.bounds.bottom, -1);
  const below = stubAt(after, after.top, 1);
  if (!above || !below) return undefined;
  const isOne =
    above.label && below.label
      ? above.label.content.text === below.label.content.text
      : above.open || below.open || leans(above, 1) || leans(below, -1);
  return isOne ? [above, below] : undefined;
}
