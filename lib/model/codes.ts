// Subject codes, by the engine's patterns. python/timetable/reader/codes.py explains each.
import shapes from "./shapes.json";

const whole = (pattern: string) => new RegExp(`^(?:${pattern})$`);

const FULL = whole(shapes.full);
const SHORT = whole(shapes.short);
/** D4B12, after a type's letter or a year. */
const SLOT = whole(`[LTP]?(?:\\d\\d)?(${shapes.slot})`);
const PLACEHOLDER = whole(shapes.placeholder);
const ELECTIVE_KIND = new RegExp(`^${shapes.electiveKind}`);
const LAB_KIND = new RegExp(`^${shapes.labKind}`);
const SAME_DEPARTMENT: Record<string, string> = shapes.sameDepartment;

export const isFullCode = (code: string): boolean => FULL.test(code);
export const isSlotCode = (code: string): boolean => SLOT.test(code);
export const isPlaceholder = (code: string): boolean => PLACEHOLDER.test(code.toUpperCase());
export const hasElectiveKind = (full: string): boolean => ELECTIVE_KIND.test(full);
export const hasLabKind = (full: string): boolean => LAB_KIND.test(full);
export const programmeIn = (full: string): string => full.slice(2, 4);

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

/** Null for a slot code, or a name in place of a code. */
export function departmentOf(code: string): string | null {
  const letters = /([A-Z]{2})\d{3}$/.exec(code)?.[1];
  return letters ? (SAME_DEPARTMENT[letters] ?? letters) : null;
}
