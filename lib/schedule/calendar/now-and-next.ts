import type { OwnExam, TermDates } from "@/lib/model/dates";
import type { ClassDates, Entry, EntryType } from "@/lib/model/entry";
import { addDays, contains, type DateRange, type Moment } from "@/lib/model/date";
import { examPlace, mayBeUnderWay } from "./exams";
import { expand, isWeeklyClass } from "./expand";
import { whyNoClasses } from "./term-dates";

/** Longer than the summer vacation, and than the wait for a monthly event on the 31st. */
export const DAYS_AHEAD = 100;

/** A class, an event or an exam. */
export interface Happening extends ClassDates {
  name: string;
  date: string;
  start: string;
  /** A date sheet seldom gives it. */
  end: string | null;
  room: string | null;
  /** Of a class or an event. */
  type?: EntryType;
  shortName?: string;
  isExam?: boolean;
}

export interface NowAndNext {
  current: Happening[];
  /** All that share the next start, which may be days away. Empty when nothing more is coming. */
  next: Happening[];
}

export interface Beside {
  /** The student's own papers. */
  exams?: readonly OwnExam[];
  /** For a term whose dates are unknown: outside these, no class is claimed. */
  taught?: DateRange | null;
}

/** Of those that start together, an exam comes first. */
export function nowAndNext(
  entries: readonly Entry[],
  dates: TermDates | null,
  now: Moment,
  { exams = [], taught }: Beside = {},
): NowAndNext {
  const asHappening = (exam: OwnExam): Happening => ({ ...exam, room: examPlace(exam), isExam: true });
  const [events, notWeekly] = [
    entries.filter(({ origin }) => !origin),
    entries.filter((entry) => !isWeeklyClass(entry)),
  ];
  function heldOn(date: string): Happening[] {
    // In a vacation each render looks through every day ahead, so those days skip the classes.
    const possible =
      taught && !contains(taught, date) ? events : whyNoClasses(dates, date) ? notWeekly : entries;
    return possible.length === 0
      ? []
      : expand(possible, dates, date, date).filter(({ cancelled }) => !cancelled);
  }
  const allOn = (date: string): Happening[] =>
    [...exams.filter((exam) => exam.date === date).map(asHappening), ...heldOn(date)].sort((a, b) =>
      a.start.localeCompare(b.start),
    );
  let coming = allOn(now.date).filter(({ start }) => start > now.time);
  for (let days = 1; coming.length === 0 && days <= DAYS_AHEAD; days++)
    coming = allOn(addDays(now.date, days));
  return {
    current: [
      // The later of two papers is the one that is being written.
      ...exams
        .filter((exam) => mayBeUnderWay(exam, now))
        .map(asHappening)
        .reverse(),
      ...heldOn(now.date).filter(({ start, end }) => start <= now.time && now.time < end!),
    ],
    next: coming.filter(({ start }) => start === coming[0]?.start),
  };
}
