// Whether two documents mean the same course, though each spells the name its own way.

import shapes from "@/lib/model/shapes.json";

const DAMAGED_NAME = new RegExp(shapes.damagedName, "i");

/** A placeholder, or a phrase that is broken off: "Information Theory with". */
export const isDamagedName = (name: string): boolean => DAMAGED_NAME.test(name.trim());

const ROMAN = ["I", "II", "III", "IV", "V", "VI"];
const FILLERS = /^(?:A|AN|AND|FOR|IN|ITS|OF|THE|TO|LAB|LABORATORY)$/;
/** So many letters tell a word: MATH, for Maths and Mathematics. */
const STEM = 4;

export const namesLab = (name: string): boolean => /\blab(?:oratory)?\b/i.test(name);

function partsOf(name: string): { words: string[]; number: string } {
  const all = (name.toUpperCase().match(/\p{L}+|\d+/gu) ?? [])
    .filter((word) => !FILLERS.test(word))
    .map((word) => (ROMAN.includes(word) ? String(ROMAN.indexOf(word) + 1) : word));
  return {
    words: all.filter((word) => !/^\d/.test(word)),
    number: all.filter((word) => /^\d/.test(word)).join(),
  };
}

/** Schedules cut names short, so a missing number fits any. */
const numbersAgree = (a: string, b: string) => a === b || a === "" || b === "";

/** The same words, apart from case, plurals, numerals, brackets and the word Lab. */
export function isSameCourseName(a: string, b: string): boolean {
  const keysOf = (name: string) =>
    [name, name.replace(/\([^)]*\)/g, "")].map((text) =>
      partsOf(text)
        .words.map((word) => word.replace(/S$/, "").replaceAll("Z", "S"))
        .join(""),
    );
  const [[wholeA, bareA], [wholeB, bareB]] = [keysOf(a), keysOf(b)];
  // Two brackets that differ tell two courses apart: Developer (Web) and Developer (Mobile).
  const same = wholeA === wholeB || wholeA === bareB || bareA === wholeB;
  return same && wholeA !== "" && numbersAgree(partsOf(a).number, partsOf(b).number);
}

/** Looser, for names whose codes agree: over half of the shorter one's words are in the other, or it is its initials. */
export function resemblesCourseName(a: string, b: string): boolean {
  const [first, second] = [partsOf(a), partsOf(b)];
  const [short = [], long = []] = [first.words, second.words].sort((x, y) => x.length - y.length);
  const shared = short.filter((word) => long.some((other) => other.slice(0, STEM) === word.slice(0, STEM)));
  const isInitials = short.length === 1 && short[0] === long.map((word) => word[0]).join("");
  return numbersAgree(first.number, second.number) && (2 * shared.length > short.length || isInitials);
}
