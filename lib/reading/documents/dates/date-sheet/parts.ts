import { toMinutes, type Day } from "@/lib/model/time";
import {
  hasWords,
  quoted,
  trimmed,
  withoutContacts,
  withoutPeople,
  type Cell,
} from "@/lib/reading/documents/dates/table";
import { namesOnlyStudents } from "@/lib/reading/documents/dates/written/audience";
import { asCodes, findCodes } from "@/lib/reading/documents/dates/written/codes";
import {
  findDates,
  findDatesInColumn,
  textAround,
  weekdayNamed,
  type FoundDates,
} from "@/lib/reading/documents/dates/written/dates";
import { findTimes, isSession, sessionIn, type Sitting } from "@/lib/reading/documents/dates/written/times";
import type { Role } from "./header";

/** A second time further off than this is a length or another sitting, not the end. */
const LONGEST_PAPER_MINUTES = 210;
/** Exams are held by day: outside these hours, AM and PM were mixed up. */
const [EARLIEST, LATEST] = ["07:00", "20:00"];

/** The hours that the lines around the table give. */
export interface StatedHours {
  /** "Morning: 10 AM – 12 noon". */
  sessions: Map<string, Sitting>;
  /** "All papers start at 10 AM", where it is the only time. */
  forAll: Sitting | undefined;
}

export function statedHours(lines: string[]): StatedHours {
  const sessions = new Map<string, Sitting>();
  const all: Sitting[] = [];
  for (const line of lines) {
    const text = textAround(line, findDates(line)).join(" ");
    const times = findTimes(text);
    const before = textAround(
      text,
      times.map(({ index, length }) => ({ index, end: index + length })),
    );
    times.forEach(({ start, end }, at) => {
      if (/report|reach|enter|entry|seated|gate|updated|printed|generated|exported/i.test(before[at]!))
        return;
      const session = sessionIn(before[at]!);
      if (session) sessions.set(session, { start, end });
      if (session || /\btim(?:e|ing)|exam|paper|test/i.test(before[at]!)) all.push({ start, end });
    });
  }
  // Files call the later sitting by either name.
  const later = sessions.get("afternoon") ?? sessions.get("evening");
  if (later) for (const name of ["afternoon", "evening"]) sessions.set(name, sessions.get(name) ?? later);
  return { sessions, forAll: new Set(all.map(({ start }) => start)).size === 1 ? all[0] : undefined };
}

/** The time that neighbouring cells give together, such as "FN", "10:00" and "12:00"; or why they give none. */
export function sittingOf(cells: ParsedCell[], { sessions }: StatedHours): Sitting | string {
  const [first, second] = cells.flatMap(({ times }) => times);
  if (!first) {
    const { session = "", text, dates } = cells[0]!;
    return (
      sessions.get(session) ?? `the file gives no hours for “${quoted(textAround(text, dates).join(" "))}”`
    );
  }
  if (first.start < EARLIEST || first.start > LATEST)
    return `it would start at ${first.start}: check its AM or PM`;
  if (!second) return first;
  const length = toMinutes(second.start) - toMinutes(first.start);
  const isEnd = !first.end && length > 0 && (length <= LONGEST_PAPER_MINUTES || cells.at(-1)?.role === "end");
  if (isEnd) return { start: first.start, end: second.start };
  return cells.some(({ times }) => times.length > 1) ? "it has more than one time" : first;
}

/** A cell, taken apart. */
export interface ParsedCell extends Cell {
  role: Role | undefined;
  dates: FoundDates[];
  weekday: Day | null;
  times: Sitting[];
  /** "FN" or "Shift 2", whose hours are given elsewhere. */
  session: string | undefined;
  /** What is left, which may name papers; empty where it surely does not. */
  rest: string;
}

export const SAME_AS_ABOVE = /^(?:-* ?do ?-*|["”“〃]|''|,,|ditto|same(?: as above)?)$/i;
export const NO_PAPER =
  /^\W*(?:no (?:exam|paper|test)\w*|holiday\b.*|(?:preparat\w+|study|gap) (?:leave|day|holiday)|off|nil|n\/?a|x+)\W*$/i;
/** Where a date was meant: a year, a weekday, or a promise of one. */
export const MEANT_AS_DATE =
  /\b20\d\d\b|\d[-/]\d|\b(?:mon|tues|wednes|thurs|fri|satur|sun)day\b|\bTB[AD]\b|announce|notif|\blater\b/i;
export const MEANT_AS_TIME = /\d[.:]\S\S|\d ?[ap]\.?m\b/i;
/** The words around a date or a time. */
const LABELS =
  /^(?:[^\p{L}\d]|\b(?:exam\w*|dates?|day|times?|timings?|of|on|at|from|to|onwards|ist|z|session|shift|slot|sitting|morning|forenoon|afternoon|evening|[FA]\.?N|I{1,3}|\d{1,4})\b)*$/iu;
/** LT-1, G7, Room 12; and the kinds of paper. */
const ROOM_OR_KIND =
  /^(?:[A-Z]{1,3}[ -]?\d{1,2}\W*)+$|^(?:room|hall)\b|^(?:theory|practical|lab|core|elective|regular|backlog|online|offline|\d+(?:\.\d+)? ?(?:h(?:ou)?rs?|min\w*))\W*$/i;

const saysNothing = (text: string): boolean =>
  !hasWords(text) ||
  LABELS.test(text) ||
  NO_PAPER.test(text) ||
  SAME_AS_ABOVE.test(text) ||
  !!weekdayNamed(text.trim());

/** Whether a text in a column without a heading could be a subject's name. */
export const couldBeName = (text: string): boolean =>
  !saysNothing(text) && !ROOM_OR_KIND.test(text.trim()) && !namesOnlyStudents(text);

export const hasTime = ({ times, session }: ParsedCell): boolean => times.length > 0 || session !== undefined;
export const saysWhen = (cell: ParsedCell): boolean => cell.dates.length > 0 || hasTime(cell);

export function parseCell(cell: Cell, role: Role | undefined): ParsedCell {
  const empty: ParsedCell = {
    ...cell,
    role,
    dates: [],
    weekday: null,
    times: [],
    session: undefined,
    rest: "",
  };
  if (role === "unread") return empty;
  if (role === "code")
    return {
      ...empty,
      rest: saysNothing(cell.text) && !/[a-z]\d/i.test(cell.text) ? "" : asCodes(withoutContacts(cell.text)),
    };
  const text = withoutContacts(cell.text);
  const dates = (role === "date" ? findDatesInColumn : findDates)(text);
  const undated = textAround(text, dates).join(" ");
  const found = findTimes(undated.trim(), role === "time" || role === "end");
  const spans = found.map(({ index, length }) => ({ index, end: index + length }));
  const left = textAround(undated.trim(), spans).join(" ");
  const rest = withoutPeople(left).trim();
  // "C++" and "R" are subjects too.
  const isShortName = role === "name" && /^(?!x$)\p{L}[+#]*$/iu.test(rest);
  const isBare = !isShortName && saysNothing(rest) && findCodes(rest).length === 0;
  // A spreadsheet's date has midnight for its time.
  const times = found.filter(({ start }) => start !== "00:00" || dates.length === 0);
  const isNamedSitting = times.length === 0 && (isSession(text) || (dates.length > 0 && isBare));
  return {
    ...empty,
    dates,
    weekday: weekdayNamed(text),
    times: times.map(({ start, end }) => ({ start, end })),
    session: isNamedSitting ? sessionIn(left) : undefined,
    rest: isBare || isSession(text) ? "" : rest,
  };
}

/** Either may be empty. */
export interface Paper {
  code: string;
  name: string;
}

/** BCA201T: under the heading "Code", a code needs no known shape. */
const ANY_CODE = /^(?=.*\d)(?=.*[A-Z])[A-Z\d-]{3,15}$/i;

/** Without a list's number, and the "and" between two codes. */
const nameOf = (text: string): string =>
  trimmed(text.replace(/^[^\p{L}\d]*\d{1,3}(?:[.)]\s|\s{2})|\n\d{1,2}[.)]\s*$|^\W*(?:and|or)\W*$/giu, ""));

/** "CODE Name CODE Name", "Name (CODE), Name (CODE)" or "CODE / CODE Name". */
function papersIn({ rest, role }: ParsedCell): Paper[] {
  const found = findCodes(rest);
  if (found.length === 0) {
    const pieces = rest.split(/\s*[\n,;/&]\s*/);
    if (role === "code" && pieces.every((piece) => ANY_CODE.test(piece)))
      return pieces.map((code) => ({ code: code.toUpperCase(), name: "" }));
    // In a column of names, a second line is the same name wrapped.
    const names = role === "name" ? [rest] : rest.split(/[\n;]/).filter((name) => !saysNothing(name));
    return names.map((name) => ({ code: "", name: nameOf(name) }));
  }
  const names = textAround(rest, found)
    .map(nameOf)
    .map((name) => (couldBeName(name) ? name : ""));
  const isBracketed = /[([] ?$/.test(rest.slice(0, found[0]!.index));
  const namesFirst = names[0] !== "" && (isBracketed || names.at(-1) === "");
  return found.map(({ code }, at) => ({
    code,
    name: (namesFirst ? names.slice(0, at + 1).findLast(hasWords) : names.slice(at + 1).find(hasWords)) ?? "",
  }));
}

/** Several codes share the name beside them, unless it is a list of as many. */
function namesOf(text: string, count: number): string[] {
  const lists = count > 1 ? [/\n/, /;/, /\//, /,/].map((mark) => text.split(mark).filter(hasWords)) : [];
  return (lists.find((list) => list.length === count) ?? Array<string>(count).fill(text)).map(nameOf);
}

/** The papers in the cells of one sitting. A cell of codes and a cell of names beside it go together. */
export function papersOf(cells: ParsedCell[]): Paper[] {
  const read = cells.map((cell) => ({ cell, papers: papersIn(cell) }));
  const papers: Paper[] = [];
  for (let at = 0; at < read.length; at++) {
    const pair = read.slice(at, at + 2).filter(({ cell }) => cell.role !== "papers");
    const codes = pair.find((one) =>
      one.papers.every(({ code, name }) => code && (!name || one.cell.role === "code")),
    );
    const names = pair.find((one) => one !== codes && one.papers.every(({ code }) => !code));
    if (codes && names) {
      const texts = namesOf(names.cell.rest, codes.papers.length);
      papers.push(...codes.papers.map(({ code }, index) => ({ code, name: texts[index]! })));
      at += 1;
    } else papers.push(...read[at]!.papers);
  }
  return papers;
}
