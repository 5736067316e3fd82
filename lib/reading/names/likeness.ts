// Whether two documents mean the same course, though each spells the name its own way.

// The shapes of subject codes, as in python/timetable/reader/codes.py. 25B12CS211 is a year (25), a programme (B1),
// a kind (2), a department (CS) and a number.

const FULL = /^\d\d[A-Z]\d[\dN][A-Z]{2}\d{3}$/;
/** CS211, after any of 25, B12, 12 or N. */
const SHORT = /^(?:\d\d)?(?:[A-Z]?\d[\dN]|N)?[A-Z]{2}\d{3}$/;
/** D4B12, after a type's letter or a year. */
const SLOT = /^[LTP]?(?:\d\d)?([DH-KM-OQ-SU-Z]\d[A-Z]\d{2,3})$/;

export const isFullCode = (code: string): boolean => FULL.test(code);
export const isSlotCode = (code: string): boolean => SLOT.test(code);

/** The well-formed codes in a text, such as `A + B` or `cs-211`, in capitals. */
export function codesIn(text: string): string[] {
  const joined = text.toUpperCase().replace(/\b([A-Z]{2})[ -](?=\d{3}\b)/g, "$1");
  return (joined.match(/[A-Z\d]+/g) ?? []).flatMap(
    (word) => SLOT.exec(word)?.[1] ?? (SHORT.test(word) ? word : []),
  );
}

/** What every spelling of a code shares: its last five characters, or a slot code without its section's digit. */
export const stemOf = (code: string): string => (isSlotCode(code) ? code.slice(0, -1) : code.slice(-5));

/** CS211, B12CS211 and 25CS211 are all short for 25B12CS211. */
export function abbreviates(short: string, long: string): boolean {
  const year = /^\d\d/.exec(short)?.[0];
  return (
    long.endsWith(short) || (year !== undefined && long.startsWith(year) && long.endsWith(short.slice(2)))
  );
}

export const hasElectiveKind = (full: string): boolean => /^.{3}(?:.[2N]|16)/.test(full);
export const hasLabKind = (full: string): boolean => /^.{4}[567]/.test(full);
export const programmeIn = (full: string): string => full.slice(2, 4);

// One department's courses go by several pairs of letters.
const SAME_DEPARTMENT: Record<string, string> = { CI: "CS", CA: "CS", ME: "GE" };

/** Null for a slot code, or a name in place of a code. */
export function departmentOf(code: string): string | null {
  const letters = /([A-Z]{2})\d{3}$/.exec(code)?.[1];
  return letters ? (SAME_DEPARTMENT[letters] ?? letters) : null;
}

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
