// What the numbers of a pasted row mean. Where they could mean two things, they mean nothing.
import { sumOf, type Count } from "../subjects";
import type { Token } from "./tokens";

/** With `percent`, the portal gave only that, and the counts are worked out from it. */
export type Reading = Count & { percent?: string };

/** What the table's headings say about its numbers. */
export interface Columns {
  arePercentages: boolean;
  /** Two numbers are then "present, absent", or a part of a longer list. */
  hasAbsent: boolean;
  heldComesFirst: boolean;
  /** Of several percentages, where the one for all kinds of class is: 0 for the first, -1 for the last. */
  overall: 0 | -1 | null;
}

export function columnsOf(headings: string): Columns {
  const text = headings.toLowerCase();
  const attended = text.search(/attended|present/);
  const held = text.search(/total|held|conducted|delivered/);
  const overall = text.search(/\bl(ecture)? ?\+ ?t|overall|\bltp\b/);
  const part = text.search(/\b(lecture|l)\b(?! ?\+)/);
  return {
    arePercentages: /%|percent/.test(text) && (attended < 0 || held < 0),
    hasAbsent: /absent|missed/.test(text),
    heldComesFirst: held >= 0 && held < attended,
    overall: overall < 0 || part < 0 ? null : overall < part ? 0 : -1,
  };
}

/** The portal may round 2 of 3 to "66.7", or cut it to "66.6". */
function gives({ attended, held }: Count, percent: string): boolean {
  const scale = 10 ** (percent.split(".")[1]?.length ?? 0);
  const [exact, shown] = [(attended * 100 * scale) / held, Math.round(Number(percent) * scale)];
  return attended <= held && [Math.floor(exact), Math.round(exact)].includes(shown);
}

/** The portal may count a lab's two hours as two classes, and know of some extra ones. */
const mostHeld = (expected: number) => 2 * expected + 10;

/** The counts that give the percentage, with `held` as near the timetable's `expected` as can be. */
function countsOf(percent: string, expected: number): Reading | null {
  const fitting = Array.from({ length: mostHeld(expected) }, (_, at) => ({
    attended: Math.round((Number(percent) * (at + 1)) / 100),
    held: at + 1,
  })).filter((count) => gives(count, percent));
  const [nearest] = fitting.sort((a, b) => Math.abs(a.held - expected) - Math.abs(b.held - expected));
  // The portal shows 0% for a subject that has not begun, which is no missed class.
  return nearest && expected > 0 ? { ...nearest, percent } : null;
}

/** "12/15", or the total among "9/11 3/4 12/15". */
function readFractions(fractions: string[]): Count | null {
  const counts = fractions.map((text) => {
    const [attended = 0, held = 0] = text.split("/").map(Number);
    return { attended, held };
  });
  const all = sumOf(counts);
  const total = counts.find(({ attended, held }) => 2 * attended === all.attended && 2 * held === all.held);
  const count = counts.length === 1 ? all : total;
  return count && count.attended <= count.held && count.held < 1000 ? count : null;
}

/** "12 15 80%", in any order: the percentage tells which number is which. */
function readCountsBeside(numbers: number[], percent: string): Count | null {
  const pairs = numbers.flatMap((attended, at) =>
    numbers.flatMap((held, other) => (other === at ? [] : { attended, held })),
  );
  const [first, ...others] = pairs.filter((pair) => gives(pair, percent));
  return first && others.every(({ held }) => held === first.held) ? first : null;
}

/** `expected` is how many classes the timetable has had. */
export function readNumbers(tokens: Token[], columns: Columns, expected: number): Reading | null {
  const textsOf = (kind: Token["kind"]) => tokens.flatMap((token) => (token.kind === kind ? token.text : []));
  if (textsOf("fraction").length > 0) return readFractions(textsOf("fraction"));

  const figures = tokens.filter(({ kind }) => kind === "number" || kind === "percent");
  const hasSign = textsOf("percent").length > 0;
  const isPercent = ({ kind, text }: Token) =>
    kind === "percent" || (!hasSign && (columns.arePercentages || text.includes(".")));
  const percents = figures.filter(isPercent).map(({ text }) => text);
  const numbers = figures.filter((token) => !isPercent(token)).map(({ text }) => Number(text));
  if (percents.length === 0 && numbers.length > 2) percents.push(String(numbers.pop()));
  if (!numbers.every((number) => Number.isInteger(number) && number < 1000)) return null;

  if (percents.length > 0) {
    const agree = percents.every((each) => Number(each) === Number(percents[0]));
    const percent = agree ? percents[0] : columns.overall === null ? undefined : percents.at(columns.overall);
    if (!percent) return null;
    return numbers.length > 1 ? readCountsBeside(numbers, percent) : countsOf(percent, expected);
  }
  if (numbers.length !== 2 || columns.hasAbsent) return null;
  const [attended, held] = (columns.heldComesFirst ? numbers.reverse() : numbers) as [number, number];
  // "80 100" is two percentages that have lost their heading.
  return attended <= held && held <= mostHeld(expected) ? { attended, held } : null;
}
