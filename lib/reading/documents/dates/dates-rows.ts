import type { Audience, Exam } from "@/lib/model/dates";
import type { HalfYear } from "@/lib/model/date";
import type { CalendarLine } from "./classify-event";

/** What a dates file holds, whatever its format. */
export interface DatesRows {
  lines: CalendarLine[];
  exams: Exam[];
  /** Each row that was left out or guessed at, and why. */
  notes: string[];
  /** Whom a calendar's title names. */
  audience?: Audience;
  /** The term that a date sheet's title names. */
  titleTerm?: HalfYear;
}

/** A table that looks like a calendar or a date sheet. */
export interface FoundTable {
  /** Its title, header or content says which of the two it is, so that reading wins over the other. */
  isSure: boolean;
  read: (fileName: string) => DatesRows;
}

/** No name in a calendar comes near this, and patterns stay quick below it. */
export const LONGEST_NAME = 300;

export function tidy(text: string): string {
  return text.replace(/\s+/g, " ").trim().slice(0, LONGEST_NAME);
}
