import { TYPE_NAMES, type Color, type Entry } from "@/lib/model/entry";
import {
  DAYS,
  formatSpan,
  formatTime,
  toMinutes,
  toTime,
  type Clock,
  type Day,
  type Span,
} from "@/lib/model/time";
import { arrangeLanes } from "@/lib/schedule/timeline/lanes";
import { findClashes } from "@/lib/schedule/week/clashes";
import { usualWeek } from "@/lib/schedule/week/entries";
import { singleDates } from "./single-dates";
import { CLASH, describeRepeat, printable, remarkAndNote, UNDECIDED } from "./wording";

/** An entry's words, as every picture of the week prints them. */
export interface Card {
  key: string;
  color: Color;
  name: string;
  type: string;
  start: string;
  time: string;
  room: string;
  teachers: string;
  note: string;
  /** A clash, a group that is not chosen yet, or what became of it on its date. */
  flags: string[];
  /** Cancelled, or moved away: it is struck through. */
  isOff?: boolean;
}

export interface Block extends Card {
  column: number;
  columns: number;
  lane: number;
  /** How many lanes it fills: all of the row's, unless it shares its time. */
  lanes: number;
}

export interface WeekLayout {
  /** A column is `free` where nothing is in it all week, and is then drawn narrow. */
  columns: { label: string; free: boolean }[];
  rows: { day: Day; lanes: number; blocks: Block[] }[];
  /** Events and changes on single dates, which no usual week holds. */
  dated: (Card & { when: string })[];
}

function cardOf(entry: Entry, clock: Clock, clashes: boolean): Card {
  return {
    key: entry.key,
    color: entry.color,
    name: printable(entry.name),
    type: TYPE_NAMES[entry.type],
    start: entry.start,
    time: formatSpan(entry, clock),
    room: printable(entry.room ?? ""),
    teachers: printable(entry.teachers.join(", ")),
    note: printable(remarkAndNote(entry)),
    flags: [clashes ? [CLASH] : [], entry.undecided ? [UNDECIDED] : []].flat(),
  };
}

/** Whole hours, one at least: a ten-minute event needs room for its words too. Each card says its exact time. */
function toHours({ start, end }: Span): Span {
  const first = Math.floor(toMinutes(start) / 60);
  return {
    start: toTime(first * 60),
    end: toTime(Math.max(first + 1, Math.round(toMinutes(end) / 60)) * 60),
  };
}

/**
 * Days are rows and hours are columns, as on the university's sheets. Only widths are fixed, so a row can
 * grow to its text and nothing is ever clipped. PNG, PDF and print all draw this.
 */
export function layOutWeek(
  entries: readonly Entry[],
  clock: Clock,
  singles = singleDates(entries, null),
): WeekLayout {
  const week = usualWeek(entries);
  const clashing = findClashes(week);
  const boxes = week.map((entry) => ({ ...toHours(entry), entry }));
  const edges = [...new Set(boxes.flatMap(({ start, end }) => [start, end]))].sort();
  const columns = edges.slice(0, -1).map((edge) => ({
    label: formatTime(edge, clock).replace(":00 ", " "),
    free: !boxes.some(({ start, end }) => start <= edge && edge < end),
  }));
  const days = DAYS.filter((day, index) => index < 5 || week.some((entry) => entry.day === day));
  const rows = days.map((day) => {
    const laned = arrangeLanes(boxes.filter(({ entry }) => entry.day === day));
    const rowLanes = Math.max(1, ...laned.map(({ lanes }) => lanes));
    const blocks = laned.map(({ item: { start, end, entry }, lane, lanes }) => ({
      ...cardOf(entry, clock, clashing.has(entry)),
      column: edges.indexOf(start),
      columns: edges.indexOf(end) - edges.indexOf(start),
      lane,
      lanes: lanes === 1 ? rowLanes : 1,
    }));
    return { day, lanes: rowLanes, blocks };
  });
  const dated = singles.map((entry) => ({
    ...cardOf(entry, clock, false),
    when: describeRepeat(entry.repeat),
    flags: entry.word ? [entry.word] : [],
    isOff: entry.isOff,
  }));
  return { columns, rows, dated };
}

/** The parts that are there, with dots between. */
export function dotted(...parts: string[]): string {
  return parts.filter(Boolean).join(" · ");
}

export interface Heading {
  title: string;
  subtitle: string;
}
