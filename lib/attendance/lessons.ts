// Joins the timetable's classes to the student's marks. A mark is a fact about a date: it counts there whatever the
// timetable has come to say, unless the student cancels that date.
import { groupBy } from "@/lib/common/lists";
import { isSameCourse, type Mark, type MarkedClass, type Register } from "@/lib/model/attendance";
import type { TermDates } from "@/lib/model/dates";
import { datedId, type DateChange } from "@/lib/model/edits";
import type { Entry } from "@/lib/model/entry";
import type { Day } from "@/lib/model/time";
import { weeksInDoubt } from "@/lib/model/class-dates";
import { contains, startOfWeek, weekdayOf, type Moment } from "@/lib/model/date";
import { expand, isWeeklyClass, type DatedEntry } from "@/lib/schedule/calendar/expand";
import { taughtRange, timetableDayOn } from "@/lib/schedule/calendar/term-dates";
import { abbreviate } from "@/lib/schedule/week/short-names";

/** A class on a date, as attendance sees it. */
export interface Lesson extends Omit<MarkedClass, "id" | "marks" | "name"> {
  name: string;
  shortName: string;
  date: string;
  mark: Mark | null;
  /** The id of the `MarkedClass` that holds its mark. */
  markedIn?: string;
  /** Why it is not held. It then counts for nothing, whatever its mark. */
  cancelled: string | null;
  /** One of several groups, of which the student attends one. */
  undecided: boolean;
  /** It is held in odd or in even weeks, and the student has not said which those are. */
  weeksInDoubt?: boolean;
  /** It was marked, and the timetable no longer has it on that date. */
  gone?: boolean;
  /** The same class has a mark on this other day of its week, from before the timetable was corrected. */
  markedOn?: string;
  /** The day was marked, and then given another weekday's timetable. The student has yet to say which was held. */
  disputed?: boolean;
  /** It is a weekly class, unchanged since this date; "" for the term's start. */
  weeklySince?: string;
  /** What the sheet says of it that the dates here do not follow: "alternate weeks". */
  remark?: string;
}

export interface Timetable {
  /** Of the whole term. */
  entries: readonly Entry[];
  dates: TermDates;
  /** The student's changes to single dates. */
  dated: readonly DateChange[];
}

export const hasBegun = ({ date, start }: Lesson, by: Moment): boolean =>
  date < by.date || (date === by.date && start <= by.time);

/** Whether a lesson with no mark is waiting for one, and counts as missed until it has. */
export const isExpected = ({ undecided, weeksInDoubt, markedOn, disputed }: Lesson): boolean =>
  !undecided && !weeksInDoubt && !markedOn && !disputed;

function lessonOf(entry: DatedEntry, day: Day): Lesson[] {
  const { origin, key, name, shortName, type, date, start, end, cancelled, since = "" } = entry;
  if (!origin || type === "C") return [];
  // A week from the older app has names and no codes.
  const course = {
    subjectId: origin.subjectId || origin.subject,
    fullCode: origin.fullCode,
    name,
    shortName,
  };
  const state = {
    mark: null,
    undecided: entry.undecided !== null,
    ...(isWeeklyClass(entry) && { weeklySince: since }),
    ...(weeksInDoubt(entry) && { weeksInDoubt: true }),
  };
  const isFollowed = (entry.firstDate ?? entry.lastDate ?? entry.weeks) && !weeksInDoubt(entry);
  const remark = isFollowed ? undefined : entry.remark;
  return [{ ...course, ...state, key, type, date, day, start, end, cancelled, remark }];
}

function timetabledLessons({ entries, dates }: Timetable): Lesson[] {
  const term = taughtRange(dates);
  // A class may be put on a date outside the teaching days.
  const outside = entries
    .flatMap(({ origin, repeat }) => (origin && repeat.kind === "once" ? repeat.date : []))
    .filter((date) => !contains(term, date));
  return [term, ...[...new Set(outside)].map((date) => ({ from: date, to: date }))]
    .flatMap(({ from, to }) => expand(entries, dates, from, to))
    .flatMap((entry) => lessonOf(entry, timetableDayOn(dates, entry.date)));
}

function markedLessons(
  { id, marks, ...item }: MarkedClass,
  { entries }: Timetable,
  calledOff: Set<string>,
): Lesson[] {
  const like = entries.find(
    ({ origin, type }) => origin && isSameCourse(origin, item) && (type === "P") === (item.type === "P"),
  );
  const name = like?.name ?? item.name ?? item.subjectId;
  const shortName = like?.shortName ?? abbreviate(name);
  return Object.entries(marks).map(([date, mark]) => {
    const cancelled = calledOff.has(datedId(item.key, date)) ? "Cancelled" : null;
    return { ...item, name, shortName, date, mark, markedIn: id, cancelled, undecided: false, gone: true };
  });
}

/** When a lesson is the one that a mark of its date was given to, the surest first. */
const MATCHES: ((marked: Lesson, lesson: Lesson, now: Moment) => boolean)[] = [
  (marked, { key, start }) => marked.key === key && (marked.start === start || marked.hourIsUnsure === true),
  // Another file, or another batch's week, gives the class another key.
  (marked, lesson) =>
    isSameCourse(marked, lesson) && marked.type === lesson.type && marked.start === lesson.start,
  // Its hour has been changed since. A mark is never lent to a class that is still to come.
  (marked, lesson, now) => marked.key === lesson.key && hasBegun(lesson, now),
];

/** The timetable's lesson with the mark, at the mark's own hour. */
function withMark(lesson: Lesson, marked: Lesson, calledOff: Set<string>): Lesson {
  const { mark, markedIn, type, start, end } = marked;
  // A holiday that is announced afterwards does not take back a class that was attended.
  const cancelled = (calledOff.has(datedId(lesson.key, lesson.date)) && lesson.cancelled) || marked.cancelled;
  return { ...lesson, mark, markedIn, cancelled, ...(!marked.hourIsUnsure && { type, start, end }) };
}

/** A class that was moved for one date has that date in its key, after the weekly class's. */
const weeklyKey = ({ key }: Lesson) => key.split("@")[0];

/**
 * A mark whose class has left its date leaves an unmarked class elsewhere, which must not count as missed. After a
 * day swap the student is asked. After a correction for the whole term, it is that class in the same week.
 */
function excuseUnmarked(lessons: Lesson[], gone: Lesson[], dates: TermDates, now: Moment): void {
  const open = lessons.filter(({ cancelled, mark }) => !cancelled && mark !== "not held");
  for (const marked of gone.filter(({ cancelled }) => !cancelled)) {
    const { date, day = weekdayOf(date) } = marked;
    if (day !== timetableDayOn(dates, date)) {
      // A class that both timetables have at one hour has kept its mark, and is not in dispute.
      const rivals = open.filter(
        (lesson) => lesson.date === date && lesson.weeklySince !== undefined && !lesson.mark,
      );
      if (marked.mark !== "not held" && rivals.length > 0)
        for (const lesson of [marked, ...rivals]) lesson.disputed = true;
      continue;
    }
    const twin = open.find(
      (lesson) =>
        weeklyKey(lesson) === weeklyKey(marked) &&
        !(lesson.mark ?? lesson.markedOn) &&
        (lesson.weeklySince ?? "") < date &&
        startOfWeek(lesson.date) === startOfWeek(date) &&
        hasBegun(lesson, now),
    );
    if (twin) twin.markedOn = date;
  }
}

/** The term's classes with their marks, in order of time. Every mark is in it once, on its own date. */
export function lessonsOf(timetable: Timetable, { classes }: Register, now: Moment): Lesson[] {
  const lessons = timetabledLessons(timetable);
  const byDate = groupBy(lessons, ({ date }) => date);
  /** The `datedId`s of the classes that the student cancelled, or moved to another date. */
  const calledOff = new Set(
    timetable.dated.flatMap(({ id, kind, changes }) => [
      ...(kind === "cancelled" || changes.date ? [id] : []),
      // A class on the date that it was moved to has its change's id for a key.
      ...(kind === "cancelled" && changes.date ? [datedId(id, changes.date)] : []),
    ]),
  );
  let gone = classes.flatMap((item) => markedLessons(item, timetable, calledOff));
  for (const matches of MATCHES) {
    gone = gone.filter((marked) => {
      const lesson = byDate.get(marked.date)?.find((each) => !each.mark && matches(marked, each, now));
      if (lesson) Object.assign(lesson, withMark(lesson, marked, calledOff));
      return !lesson;
    });
  }
  excuseUnmarked(lessons, gone, timetable.dates, now);
  return [...lessons, ...gone].sort((a, b) => (a.date + a.start).localeCompare(b.date + b.start));
}
