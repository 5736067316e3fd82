import type { Run } from "@/lib/reading/grid/collector";
import { centreOf, clampTo, heightOf, union, type Box, type Point } from "./geometry";
import type { Snippet } from "./pen";
import { covers, type Ruling, type Rulings } from "./rulings";

/** One line of one cell's text. */
export interface Phrase {
  runs: Run[];
  /** The part that shows: a text too long for its cell is drawn whole, and clipped. */
  box: Box;
  /** A point that is surely in the phrase's cell. */
  anchor: Point;
  size: number;
  strikes: Ruling[];
  /** It lies over a border between rows, unclipped, so it could belong to either. */
  spills: boolean;
}

/** From one snippet's end to the next one's start: along the line of writing, and across it. */
function step({ end, turns }: Snippet, { start }: Snippet): [along: number, aside: number] {
  const [x, y] = [start[0] - end[0], start[1] - end[1]];
  const sign = turns < 2 ? 1 : -1;
  return turns % 2 === 0 ? [sign * x, Math.abs(y)] : [sign * y, Math.abs(x)];
}

function continues(last: Snippet, next: Snippet, down: Ruling[]): boolean {
  const [gap, aside] = step(last, next);
  if (last.turns !== next.turns || aside > last.size / 2 || gap > last.size || gap < -last.size / 2)
    return false;
  // The hidden end of a long text can lie right beside its neighbour's; each cell has a clip of its own.
  if (Math.abs(last.clip.left - next.clip.left) + Math.abs(last.clip.right - next.clip.right) > last.size)
    return false;
  if (last.turns !== 0) return true;
  // Below the table no ruling parts the texts, but they still keep to its columns.
  const [, y] = centreOf(last.box);
  const beside = down.filter((line) => covers(line, y));
  const lines = beside.length > 0 ? beside : down.filter((line) => line.to < y);
  const from = Math.min(last.box.right, next.box.left) - last.size / 2;
  return !lines.some(({ at }) => at > from && at < next.box.left + last.size / 4);
}

const throughLetters = (box: Box, line: Ruling): boolean =>
  Math.abs(line.at - centreOf(box)[1]) < heightOf(box) / 3;

function phraseOf(snippets: [Snippet, ...Snippet[]], across: Ruling[]): Phrase {
  const [{ size, clip, turns }] = snippets;
  const box = union(snippets.map((snippet) => snippet.box));
  const through = turns === 0 ? across.filter((line) => throughLetters(box, line)) : [];
  // A strike ends with the text; a border that cuts it goes on.
  const strikes = through.filter((line) => line.from > box.left - size && line.to < box.right + size);
  const spills = through.some((line) => !strikes.includes(line) && covers(line, centreOf(box)[0]));
  const runs = snippets.map((snippet, at) => ({
    text: at > 0 && step(snippets[at - 1]!, snippet)[0] > size / 6 ? ` ${snippet.text}` : snippet.text,
    struck: strikes.some((line) => covers(line, centreOf(clampTo(clip, snippet.box))[0])),
  }));
  const inset = size / 4;
  const inside = {
    left: clip.left + inset,
    top: clip.top + inset,
    right: clip.right - inset,
    bottom: clip.bottom - inset,
  };
  return {
    runs,
    size,
    strikes,
    spills: spills && heightOf(clampTo(clip, box)) >= heightOf(box),
    box: clampTo(clip, box),
    anchor: centreOf(clampTo(inside, box)),
  };
}

export function phrasesOf(snippets: Snippet[], { across, down }: Rulings): Phrase[] {
  const lines: [Snippet, ...Snippet[]][] = [];
  for (const snippet of snippets) {
    const line = lines.at(-1);
    const last = line?.at(-1);
    // Bold is sometimes faked by drawing a text twice.
    const again =
      last?.text === snippet.text &&
      Math.hypot(last.box.left - snippet.box.left, last.box.top - snippet.box.top) < last.size / 8;
    if (again) continue;
    if (line && last && continues(last, snippet, down)) line.push(snippet);
    else lines.push([snippet]);
  }
  return lines.filter((line) => line.some(({ text }) => text.trim())).map((line) => phraseOf(line, across));
}
