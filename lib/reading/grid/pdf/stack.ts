import type { GridCell } from "@/lib/model/grid";
import { CellCollector, type Content, type Range } from "@/lib/reading/grid/collector";
import type { CellBudget } from "@/lib/reading/grid/limits";
import { boxAt } from "./boxes";
import { centreOf, distinct, heightOf, type Box } from "./geometry";
import type { Page, PageCell } from "./page";
import { withoutRepeats, type Body } from "./repeats";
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

/** A merged cell's text is centred in the whole cell, so on one page it sits off-centre, towards the rest. */
function leans({ label, box }: Stub, towards: 1 | -1): boolean {
  return !!label && towards * (centreOf(label.textBox)[1] - centreOf(box)[1]) > heightOf(label.textBox);
}

function stubsAt(before: Body, after: Body, col: number): [Stub, Stub] | undefined {
  const above = stubAt(before, col, before.table.bounds.bottom, -1);
  const below = stubAt(after, col, after.top, 1);
  return above && below && [above, below];
}

/** The two parts of a cell, such as a day or an exam's time, that the break between two pages cuts. */
function cutByBreak(before: Body, after: Body, col: number): [Stub, Stub] | undefined {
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

/** Cells that are merged over many rows come first: a day; or a number, a date, a weekday and a time. */
const LABEL_COLUMNS = 4;

interface Placed extends Range {
  content?: Content;
}

/** The bands between `edges` that a stretch covers. */
function bands(edges: number[], from: number, to: number, slack: number): [first: number, last: number] {
  const first = Math.max(
    0,
    edges.findLastIndex((edge) => edge <= from + slack),
  );
  return [
    first,
    Math.max(
      first,
      edges.findLastIndex((edge) => edge < to - slack),
    ),
  ];
}

function rowEdges({ table, cells, top }: Body): number[] {
  const ruled = table.ys.filter((y) => y >= top && y < table.bounds.bottom - table.slack);
  return distinct([...ruled, ...cells.map(({ box }) => box.top)], table.slack);
}

type Locate = (box: Box) => Range;

/** For each page, where a box on it lies in the sheet. */
function locators(bodies: Body[]): Locate[] {
  const slack = Math.max(...bodies.map(({ table }) => table.slack));
  const ruled = bodies.flatMap(({ cells }) => cells.filter((cell) => cell.ruled));
  const columns = distinct(
    ruled.flatMap(({ box }) => [box.left, box.right]),
    slack,
  );
  let rowsSoFar = 0;
  return bodies.map((body) => {
    const [rows, offset] = [rowEdges(body), rowsSoFar];
    rowsSoFar += rows.length;
    return (box) => {
      const [row, lastRow] = bands(rows, box.top, box.bottom, body.table.slack);
      const [col, lastCol] = bands(columns, box.left, box.right, slack);
      return { row: row + offset, lastRow: lastRow + offset, col, lastCol };
    };
  });
}

/** Makes one cell of each that page breaks have cut. Its label may be on any of the pages, or on all. */
function mend(bodies: Body[], locate: Locate[], placed: Map<PageCell, Placed>, col: number): void {
  let block: Placed | undefined;
  for (let at = 1; at < bodies.length; at++) {
    const [above, below] = cutByBreak(bodies[at - 1]!, bodies[at]!, col) ?? [];
    if (!above || !below) continue;
    const upper = locate[at - 1]!(above.box);
    if (!block || block.lastRow < upper.row) block = (above.label && placed.get(above.label)) ?? upper;
    if (block.content && below.label && block.content.text !== below.label.content.text) continue;
    block.lastRow = locate[at]!(below.box).lastRow;
    if (below.label && block.content) placed.delete(below.label);
    else if (below.label) placed.set(below.label, Object.assign(block, { content: below.label.content }));
  }
}

/** Lays the pages of one table under each other. */
export function stack(pages: Page[], budget: CellBudget): GridCell[] {
  const bodies = withoutRepeats(pages);
  const locate = locators(bodies);
  const placed = new Map<PageCell, Placed>();
  bodies.forEach(({ cells }, at) => {
    for (const cell of cells) placed.set(cell, { ...locate[at]!(cell.box), content: cell.content });
  });
  for (let col = 0; col < LABEL_COLUMNS; col++) mend(bodies, locate, placed, col);

  const collector = new CellCollector(budget);
  const taken = new Set<string>();
  for (const [{ ruled }, { content, ...range }] of placed) {
    // Two texts can fall in one place. In the table the column is the time, and must stay.
    while (taken.has(`${range.row},${range.col}`)) range[ruled ? "row" : "col"] += 1;
    taken.add(`${range.row},${range.col}`);
    if (content) collector.add(range.row, range.col, content);
    collector.merge(range);
  }
  return collector.cells();
}
