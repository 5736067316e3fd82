import type { Day } from "@/lib/model/time";
import { withoutContacts, withoutPeople } from "@/lib/reading/documents/dates/contacts";
import type { Cell } from "@/lib/reading/documents/dates/table";
import { hasWords } from "@/lib/reading/documents/dates/wording";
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

export const saysNothing = (text: string): boolean =>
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
