import {
  CLOSURE_KINDS,
  fitsSheet,
  type Audience,
  type Closure,
  type TermCalendar,
  type TermDates,
  type TermEvent,
  type TermNotice,
} from "@/lib/model/dates";
import type { Place } from "@/lib/model/link";
import type { Day } from "@/lib/model/time";
import {
  addDays,
  byRange,
  contains,
  formatDate,
  formatDateRange,
  halfYearOf,
  teachingMonths,
  weekdayOf,
  type DateRange,
} from "@/lib/model/date";

/** A calendar for one year of a programme wins over the programme's. */
const narrowness = ({ campus, year, campuses, years }: Audience = { label: "" }): number =>
  (campus ? 4 : campuses ? 1 : 0) + (year ? 3 : years ? 2 : 0);

type Sheet = Pick<Place, "campus" | "year">;

/** In the order of their publication. A sheet's own day swap holds over everyone's, whichever came first. */
function noticesOfSheet({ notices = [] }: TermCalendar, sheet: Sheet): TermNotice[] {
  const mine = notices.filter(({ audience }) => fitsSheet(audience, sheet));
  const beats = (a: TermNotice, b: TermNotice) =>
    a.follows && b.follows && a.from === b.from && narrowness(a.audience) > narrowness(b.audience);
  return mine.filter((notice) => !mine.some((other) => beats(other, notice)));
}

/** Notices hold in a term with no calendar too: its dates are then `unknown`. */
export function withNotices(dates: TermDates | null, notices: TermNotice[]): TermDates | null {
  if (dates) return notices.length > 0 || dates.notices ? { ...dates, notices } : dates;
  if (!notices[0]) return null;
  const { from: firstDay, to: lastDay } = halfYearOf(notices[0].from);
  return { firstDay, firstYearsFirstDay: null, lastDay, closures: [], events: [], notices, unknown: true };
}

/**
 * The separate calendar that is for this sheet; else the term's; else the only kind that the term has yet.
 * It has the sheet's notices.
 */
export function datesOfSheet(calendar: TermCalendar, sheet: Sheet): TermDates | null {
  const { dates, separate = [] } = calendar;
  const [own] = separate
    .filter(({ audience }) => fitsSheet(audience, sheet))
    .sort((a, b) => narrowness(b.audience) - narrowness(a.audience));
  return withNotices(own?.dates ?? dates ?? separate[0]?.dates ?? null, noticesOfSheet(calendar, sheet));
}

/** A day's swap and notices, for its heading. A holiday is there already, as the reason that it has no classes. */
export function remarksOn(dates: TermDates | null, date: string): string[] {
  const ruling = rulingOn(dates, date);
  const shown = noticesOn(dates, date).filter(
    (each) => each.kind === "notice" || (each === ruling && each.follows),
  );
  return [...new Set(shown.map(titleOfNotice))];
}

/** "Holiday: Polling day", "Monday's timetable", or the note alone. */
export function titleOfNotice({
  kind,
  follows,
  note,
}: Pick<TermNotice, "kind" | "follows" | "note">): string {
  const what = { holiday: "Holiday", follows: `${follows}'s timetable`, notice: "" }[kind];
  return [what, note].filter(Boolean).join(": ");
}

/** As a line of the academic calendar. A holiday's badge says what it is. */
export function periodOfNotice(notice: TermNotice): TermEvent & { kind: "holiday" | "event" } {
  const { from, to, kind, note } = notice;
  return kind === "holiday"
    ? { from, to, kind, name: note || "Holiday" }
    : { from, to, kind: "event", name: titleOfNotice(notice) };
}

export function describeNotice(notice: TermNotice): string {
  const audience = notice.audience ? ` (for ${notice.audience.label})` : "";
  return `${formatDateRange(notice)} · ${titleOfNotice(notice)}${audience}`;
}

/** The dates as one year of study has them: `firstDay` is that year's. */
export function datesForYear(dates: TermDates, year: number | null): TermDates {
  const firstDay = (year === 1 && dates.firstYearsFirstDay) || dates.firstDay;
  return { ...dates, firstDay, firstYearsFirstDay: null };
}

/** Null for a term that has only notices. For whatever needs the first and last day. */
export function knownDates(dates: TermDates | null): TermDates | null {
  return dates?.unknown ? null : dates;
}

/** The months outside which no class is claimed, for a term with no calendar. Null where the calendar says. */
export function assumedMonths(term: string, dates: TermDates | null): DateRange | null {
  return knownDates(dates) ? null : teachingMonths(term);
}

/** From the first class to the last. A term with no calendar goes by its months, and one with neither has no end. */
export function termRange(term: string, termDates: TermDates | null): DateRange | null {
  const dates = knownDates(termDates);
  return dates ? { from: dates.firstDay, to: dates.lastDay } : teachingMonths(term);
}

export function noticesOn(dates: TermDates | null, date: string): TermNotice[] {
  return dates?.notices?.filter((notice) => contains(notice, date)) ?? [];
}

/** Those of today and of the week that follows, but for one that a later notice has overruled. */
export function comingNotices(dates: TermDates | null, today: string): TermNotice[] {
  return (dates?.notices ?? [])
    .filter(({ from, to }) => today <= to && from <= addDays(today, 7))
    .filter((each) => each.kind === "notice" || each.from !== each.to || rulingOn(dates, each.from) === each)
    .sort(byRange);
}

/** The notice that says what kind of day it is: a holiday, or a swap. Of several, the one published last holds. */
function rulingOn(dates: TermDates | null, date: string): TermNotice | undefined {
  return noticesOn(dates, date).findLast(({ kind }) => kind !== "notice");
}

/** The weekday whose timetable holds on the date: its own, unless a notice says that it follows another. */
export function timetableDayOn(dates: TermDates | null, date: string): Day {
  return rulingOn(dates, date)?.follows ?? weekdayOf(date);
}

/** The calendar's closure, or a notice's holiday. "Follows Thursday" opens a day that the calendar had closed. */
export function closureOn(dates: TermDates | null, date: string): Closure | null {
  const ruling = rulingOn(dates, date);
  if (ruling?.follows) return null;
  const announced: Closure[] = ruling
    ? [{ kind: "holiday", name: ruling.note || "Holiday", from: ruling.from, to: ruling.to }]
    : [];
  const closures = [...(dates?.closures.filter((closure) => contains(closure, date)) ?? []), ...announced];
  return closures.sort((a, b) => CLOSURE_KINDS.indexOf(a.kind) - CLOSURE_KINDS.indexOf(b.kind))[0] ?? null;
}

/** Why no class is held on the date, or null on a teaching day. Unknown dates cancel nothing. */
export function whyNoClasses(dates: TermDates | null, date: string): string | null {
  const closure = closureOn(dates, date);
  if (closure) return closure.name;
  if (!dates || dates.unknown || rulingOn(dates, date)) return null;
  if (date < dates.firstDay) return `Classes begin on ${formatDate(dates.firstDay, "short")}`;
  return date > dates.lastDay ? `Classes ended on ${formatDate(dates.lastDay, "short")}` : null;
}

/** From the first day of classes to the last, with any day outside them that a notice gives a timetable. */
export function taughtRange({ firstDay, lastDay, notices = [] }: TermDates): DateRange {
  const days = [
    firstDay,
    lastDay,
    ...notices.flatMap(({ follows, from, to }) => (follows ? [from, to] : [])),
  ].sort();
  return { from: days[0]!, to: days.at(-1)! };
}

/** "T1 exams", where the date is in an exam week. */
export function examRoundOn(dates: TermDates | null, date: string): string | null {
  return dates?.closures.find((closure) => closure.kind === "exams" && contains(closure, date))?.name ?? null;
}
