import type { TermDates } from "@/lib/model/dates";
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
import { describeWeeks, isWithinDates } from "@/lib/model/class-dates";
import { addDays, eachDate, formatDate, weekdayOf } from "@/lib/model/date";
import { wordOnChange } from "@/lib/schedule/calendar/describe";
import { expand, holdsOn, onDate } from "@/lib/schedule/calendar/expand";
import { arrangeLanes } from "@/lib/schedule/timeline/lanes";
import { findClashes } from "@/lib/schedule/week/clashes";
import { usualWeek } from "@/lib/schedule/week/entries";
import { CLASH, describeRepeat, printable, remarkAndNote, UNDECIDED } from "./wording";

/**
 * A term's entries as one week, with each weekday as it is on its first date from `from` on. So on the Sunday before
 * a revision it is the new week, and a class that has just been moved is on its new day alone. A picture is kept for
 * weeks, so it has the classes of odd and of even weeks alike.
 */
export function weekFrom(entries: readonly Entry[], from: string): Entry[] {
  const week = eachDate(from, addDays(from, 6));
  return entries.flatMap((entry): Entry[] => {
    const { repeat } = entry;
    if ("date" in repeat) return [];
    const held = week.filter((date) => holdsOn(entry, date) && isWithinDates(entry, date)).map(weekdayOf);
    const days = (repeat.kind === "weekly" ? repeat.days : DAYS).filter((day) => held.includes(day));
    if (days.length === 0) return [];
    return [
      repeat.kind === "daily" && days.length === DAYS.length
        ? entry
        : { ...entry, repeat: { kind: "weekly", days } },
    ];
  });
}

/** An entry that no usual week holds. */
interface SingleDate extends Entry {
  /** What became of the class, in the screen's words: "Cancelled", "Moved from Mon 23 Feb". */
  word: string | null;
  isOff: boolean;
}

/** In order of time: one-off and monthly events, extra classes, and each changed date of a class. */
export function singleDates(entries: readonly Entry[], dates: TermDates | null, from = ""): SingleDate[] {
  const changed = entries.flatMap((entry) =>
    (entry.dateChanges ?? [])
      .flatMap(({ date }) => expand([entry], dates, date, date))
      .map((item) => ({
        ...item,
        key: `${item.id}/changed`,
        repeat: { kind: "once" as const, date: item.date },
      })),
  );
  const others = entries.map((entry) =>
    entry.repeat.kind === "once" ? onDate(entry, entry.repeat.date) : { ...entry, cancelled: null },
  );
  return [...others, ...changed]
    .flatMap((entry) => ("date" in entry.repeat ? [{ entry, ...entry.repeat }] : []))
    .filter(({ entry, kind, date }) => (kind === "once" ? date : (entry.until ?? from)) >= from)
    .sort((a, b) => (a.date + a.entry.start).localeCompare(b.date + b.entry.start))
    .map(({ entry }) => ({ ...entry, word: wordOnChange(entry), isOff: entry.cancelled !== null }));
}

/** The classes that `weekFrom` lacks because they begin later. They are listed below it, so that none is lost. */
export function laterClasses(entries: readonly Entry[], from: string): SingleDate[] {
  return entries.flatMap((entry) => {
    const { firstDate = "" } = entry;
    const isLater = firstDate > from && holdsOn(entry, firstDate) && weekFrom([entry], from).length === 0;
    return isLater ? { ...entry, word: `From ${formatDate(firstDate, "short")}`, isOff: false } : [];
  });
}

/** An entry's words, as every picture of the week prints them. */
export interface Card {
  key: string;
  color: Color;
  name: string;
  shortName: string;
  type: string;
  start: string;
  time: string;
  room: string;
  teachers: string;
  note: string;
  /** A clash, a group that is not chosen yet, its own weeks and last date, or what became of it on its date. */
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
    shortName: printable(entry.shortName),
    type: TYPE_NAMES[entry.type],
    start: entry.start,
    time: formatSpan(entry, clock),
    room: printable(entry.room ?? ""),
    teachers: printable(entry.teachers.join(", ")),
    note: printable(remarkAndNote(entry)),
    flags: [
      clashes ? CLASH : [],
      entry.undecided ? UNDECIDED : [],
      describeWeeks(entry) ?? [],
      entry.lastDate ? `Until ${formatDate(entry.lastDate, "short")}` : [],
    ].flat(),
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

export interface Heading {
  title: string;
  subtitle: string;
}
