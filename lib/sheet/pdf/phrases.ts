import type { Run } from "../styled";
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
}

function continues(last: Snippet, next: Snippet, down: Ruling[]): boolean {
  const gap = next.box.left - last.box.right;
  const sameLine =
    last.turns + next.turns === 0 && Math.abs(next.box.bottom - last.box.bottom) < last.size / 2;
  if (!sameLine || gap > last.size || gap < -last.size / 2) return false;
  const parts = (line: Ruling): boolean =>
    line.at > last.box.right - last.size / 4 &&
    line.at < next.box.left + last.size / 4 &&
    covers(line, centreOf(last.box)[1]);
  return !down.some(parts);
}

/** A strike passes through the letters and ends with them; a border that cuts them goes on. */
function strikesThrough(box: Box, size: number, line: Ruling): boolean {
  const throughLetters = Math.abs(line.at - centreOf(box)[1]) < heightOf(box) / 3;
  return throughLetters && line.from > box.left - size && line.to < box.right + size;
}

function phraseOf(snippets: [Snippet, ...Snippet[]], across: Ruling[]): Phrase {
  const [{ size, clip }] = snippets;
  const box = union(snippets.map((snippet) => snippet.box));
  const strikes = across.filter((line) => strikesThrough(box, size, line));
  const runs = snippets.map(({ text, box: own }, at) => ({
    text: own.left - (snippets[at - 1]?.box.right ?? own.left) > size / 6 ? ` ${text}` : text,
    struck: strikes.some((line) => covers(line, centreOf(clampTo(clip, own))[0])),
  }));
  const inset = size / 4;
  const inside = {
    left: clip.left + inset,
    top: clip.top + inset,
    right: clip.right - inset,
    bottom: clip.bottom - inset,
  };
  return { runs, size, strikes, box: clampTo(clip, box), anchor: centreOf(clampTo(inside, box)) };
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
