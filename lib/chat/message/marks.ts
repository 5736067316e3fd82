// The reader puts one character of Unicode's private area in the place of each thing that it has recognised.
// "Tomorrow's DAA lecture is moved to G5" is then short enough for plain patterns, such as `moved to ${ROOM}`.
import type { ClassEntry } from "@/lib/schedule/edits/editor-values";

export interface Meanings {
  /** "" where it is a date, but not clearly which: "next week". */
  date: string;
  /** `mayBeMove` is for "9 to 11", which may also be where a class was and where it goes. */
  time: { start: string; end?: string; mayBeMove?: boolean };
  room: string;
  subject: ClassEntry[];
  teacher: ClassEntry[];
}
export type Kind = keyof Meanings;

export const KINDS: Kind[] = ["date", "time", "room", "subject", "teacher"];
const FIRST = 0xe000;
/** More of one kind than the longest message has room for. */
const EACH = 0x500;

const character = (kind: Kind, at: number) => String.fromCharCode(FIRST + KINDS.indexOf(kind) * EACH + at);

/** A pattern for any mark of that kind. */
export const patternOf = (kind: Kind) => `[${character(kind, 0)}-${character(kind, EACH - 1)}]`;
export const [DATE, TIME, ROOM, SUBJECT, TEACHER] = KINDS.map(patternOf) as [
  string,
  string,
  string,
  string,
  string,
];

/** After a date's mark, it makes "Monday's timetable". */
export const ITS_TIMETABLE = String.raw`(?:'?s| ka| wala)? (?:time[ -]?table|schedule|tt)\b`;

/** A pattern in any letter case, written with backslashes as in a literal, and with the names above. */
export const pattern = (parts: TemplateStringsArray, ...names: string[]): RegExp =>
  new RegExp(String.raw(parts, ...names), "i");

export const has = (kinds: string, text: string): boolean => new RegExp(kinds).test(text);

export const everywhere = ({ source }: RegExp): RegExp => new RegExp(source, "gi");

export interface Found<Of extends Kind> {
  value: Meanings[Of];
  /** The text on either side of it. */
  before: string;
  after: string;
}

/** The marks of one message. */
export class Marks {
  private readonly meanings: { [Of in Kind]: Meanings[Of][] } = {
    date: [],
    time: [],
    room: [],
    subject: [],
    teacher: [],
  };

  add<Of extends Kind>(kind: Of, value: Meanings[Of]): string {
    return character(kind, this.meanings[kind].push(value) - 1);
  }

  find<Of extends Kind>(kind: Of, text: string): Found<Of>[] {
    return [...text.matchAll(new RegExp(patternOf(kind), "g"))].map(({ index }) => ({
      value: this.meanings[kind][(text.charCodeAt(index) - FIRST) % EACH]!,
      before: text.slice(0, index),
      after: text.slice(index + 1),
    }));
  }

  /** Of the whole message. */
  all<Of extends Kind>(kind: Of): Meanings[Of][] {
    return this.meanings[kind];
  }

  values<Of extends Kind>(kind: Of, text: string): Meanings[Of][] {
    return this.find(kind, text).map(({ value }) => value);
  }
}
