import { PLAIN, textContent, type Content } from "@/lib/reading/grid/collector";
import { boxAt, divide, extent, type Filled, type Table } from "./boxes";
import type { Drawing } from "./drawing";
import { cluster, union, type Box } from "./geometry";
import { phrasesOf, type Phrase } from "./phrases";
import { connected, rulingsOf, type Rulings } from "./rulings";

export interface PageCell {
  box: Box;
  textBox: Box;
  content: Content;
  /** False for text outside the table, such as a title or a page number. */
  ruled: boolean;
}

export interface Page {
  table: Table;
  /** In reading order. */
  cells: PageCell[];
  /** So much text runs out of its rows that the cells cannot be told apart. */
  overprinted: boolean;
}

// Any typed sheet may have a row or two that is too low for its text.
const SPILL_SHARE = 0.05;

/** Sheets are shrunk to fit the page, down to text of two points, so "near" is measured by the text. */
function slackOf({ snippets }: Drawing): number {
  const sizes = snippets.map(({ size }) => size).sort((a, b) => a - b);
  return Math.min(2.5, 0.4 * (sizes[sizes.length >> 1] ?? Infinity));
}

function tableOf(rulings: Rulings, slack: number): Table {
  const { across, down } = rulings;
  const bounds = union([
    ...across.map(({ at, from, to }) => ({ left: from, right: to, top: at, bottom: at })),
    ...down.map(({ at, from, to }) => ({ left: at, right: at, top: from, bottom: to })),
  ]);
  const xs = [...new Set(down.map(({ at }) => at))];
  const ys = [...new Set(across.map(({ at }) => at))];
  return { rulings, slack, xs, ys, bounds };
}

/** Lines are taken in the order that they were drawn, which holds for turned and clipped text too. */
function contentOf(phrases: Phrase[]): Content {
  // A narrow cell stacks a word's letters.
  const stacked = phrases.every(({ runs }) => runs.length === 1 && runs[0]?.text.trim().length === 1);
  const runs = phrases.flatMap((phrase) => [...phrase.runs, { text: stacked ? "" : " " }]);
  const content = textContent(runs, PLAIN);
  return { ...content, text: content.text.replace(/\s+/g, " ").trim() };
}

export function readPage(drawing: Drawing): Page {
  const slack = slackOf(drawing);
  const { across, down } = rulingsOf(drawing, slack);
  const phrases = phrasesOf(drawing.snippets, { across, down });
  const strikes = new Set(phrases.flatMap((phrase) => phrase.strikes));
  const table = tableOf(
    connected({ across: across.filter((line) => !strikes.has(line)), down }, slack),
    slack,
  );

  const boxes = new Map<string, Filled>();
  const loose: Filled[] = [];
  for (const phrase of phrases) {
    const box = boxAt(table, ...phrase.anchor);
    const key = JSON.stringify(box);
    if (!box) loose.push({ box: phrase.box, phrases: [phrase] });
    else if (!boxes.get(key)?.phrases.push(phrase)) boxes.set(key, { box, phrases: [phrase] });
  }

  const cellOf = ({ box, phrases: own }: Filled, ruled: boolean): PageCell => ({
    box,
    ruled,
    textBox: extent(own),
    content: contentOf(own),
  });
  const cells = [
    ...[...boxes.values()].flatMap((filled) => divide(filled, table)).map((filled) => cellOf(filled, true)),
    ...loose.map((filled) => cellOf(filled, false)),
  ];
  const overprinted = phrases.filter((phrase) => phrase.spills).length > SPILL_SHARE * phrases.length + 1;
  return { table, cells: rowsOf(cells, slack).flat(), overprinted };
}

export const rowsOf = (cells: PageCell[], slack: number): PageCell[][] =>
  cluster(cells, ({ box }) => box.top, slack).map((row) => row.sort((a, b) => a.box.left - b.box.left));
