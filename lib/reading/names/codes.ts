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
