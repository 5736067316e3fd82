// How calendars, date sheets and notices join those that a term has, and what that removes.
import { countOf } from "@/lib/common/words";
import {
  audienceKey,
  type Audience,
  type Closure,
  type TermCalendar,
  type TermDates,
  type TermNotice,
} from "@/lib/model/dates";
import { byRange, contains } from "@/lib/model/date";
import { countExamChanges, mergeExams, type ExamChanges } from "@/lib/schedule/calendar/merge-exams";
import { mergeNotices } from "@/lib/schedule/calendar/merge-notices";
import { describeNotice, periodOfNotice } from "@/lib/schedule/calendar/term-dates";

/** A revised calendar drops a holiday or two. One that drops more is likelier a part of a calendar. */
const MOST_REMOVED = 2;

export interface DatesImport extends Pick<TermCalendar, "dates" | "exams" | "notices"> {
  /** Whom `dates` is for, if not everyone. */
  audience?: Audience;
}

export interface DatesChanges {
  exams: ExamChanges;
  /** Of a calendar that was replaced: the holidays, breaks and exam weeks that are gone, or on other days. */
  removedClosures: Closure[];
  movedClosures: Closure[];
  removedEvents: number;
  replacedNotices: TermNotice[];
  /** Each day swap that falls on a closed day, or was followed by a holiday: which of the two holds, as a sentence. */
  overruled: string[];
}

function contradictions(calendar: TermCalendar | null): string[] {
  const notices = calendar?.notices ?? [];
  const calendars = [calendar?.dates, ...(calendar?.separate ?? []).map(({ dates }) => dates)];
  const closures = calendars.flatMap((dates) => dates?.closures ?? []);
  const sentences = notices.flatMap((swap, at) => {
    if (!swap.follows) return [];
    const holidays = notices.filter(
      (other) =>
        other.kind === "holiday" &&
        contains(other, swap.from) &&
        (!other.audience || !swap.audience || audienceKey(other.audience) === audienceKey(swap.audience)),
    );
    const later = holidays.find((holiday) => notices.indexOf(holiday) > at);
    if (later) return `${describeNotice(later)} holds, and not the earlier ${describeNotice(swap)}`;
    const closed = [
      ...closures.filter((closure) => contains(closure, swap.from)),
      ...holidays.map(periodOfNotice),
    ];
    return closed.map(
      ({ name }) => `${describeNotice(swap)} holds, so there are classes in spite of ${name}`,
    );
  });
  return [...new Set(sentences)];
}

function compare(old: TermDates, next: TermDates) {
  const isCovered = ({ from, to }: Closure) =>
    next.closures.some((other) => other.from <= from && to <= other.to);
  const isNew = (closure: Closure) => !old.closures.some((other) => byRange(other, closure) === 0);
  const hasMoved = ({ name }: Closure) =>
    next.closures.some((other) => isNew(other) && other.name.toUpperCase() === name.toUpperCase());
  const lost = old.closures.filter((closure) => !isCovered(closure));
  return {
    removed: lost.filter((closure) => !hasMoved(closure)),
    moved: lost.filter(hasMoved),
    events: old.events.filter((event) => !next.events.some((other) => byRange(other, event) === 0)).length,
  };
}

function doubtOf(removed: Closure[], { closures }: TermDates): string {
  const names = removed.slice(0, 3).map(({ name }) => name);
  return (
    `This calendar would remove ${removed.length} of the ${countOf(closures.length, "published closure")} ` +
    `(holidays, breaks and exam weeks), such as ${names.join(", ")}. To add a few days, use a table of notices.`
  );
}

/** `doubts` says of each calendar that removes suspiciously much what it removes. */
export function addDates(
  known: TermCalendar | null,
  imports: DatesImport[],
): { calendar: TermCalendar | null; changes: DatesChanges; doubts: string[] } {
  const doubts: string[] = [];
  const exams = { added: 0, replaced: 0, unchanged: 0 };
  const changes: DatesChanges = {
    exams,
    removedClosures: [],
    movedClosures: [],
    removedEvents: 0,
    replacedNotices: [],
    overruled: [],
  };
  if (imports.length === 0) return { calendar: known, changes, doubts };
  const calendar: TermCalendar = { dates: null, exams: [], ...known };

  // Calendars first: they say which test a paper is in.
  for (const { dates, audience } of imports) {
    if (!dates) continue;
    const isSame = (other: { audience: Audience }) => audienceKey(other.audience) === audienceKey(audience);
    const old = audience ? calendar.separate?.find(isSame)?.dates : calendar.dates;
    if (old) {
      const { removed, moved, events } = compare(old, dates);
      if (removed.length > Math.min(MOST_REMOVED, old.closures.length / 2 + 0.5))
        doubts.push(doubtOf(removed, old));
      changes.removedClosures.push(...removed);
      changes.movedClosures.push(...moved);
      changes.removedEvents += events;
    }
    if (audience)
      calendar.separate = [
        ...(calendar.separate ?? []).filter((other) => !isSame(other)),
        { audience, dates },
      ];
    else calendar.dates = dates;
  }
  for (const added of imports) {
    const counts = countExamChanges(calendar.exams, added.exams, calendar.dates);
    for (const kind of ["added", "replaced", "unchanged"] as const) exams[kind] += counts[kind];
    calendar.exams = mergeExams(calendar.exams, added.exams, calendar.dates);
    if (!added.notices?.length) continue;
    const { notices, replaced } = mergeNotices(calendar.notices ?? [], added.notices);
    changes.replacedNotices.push(...replaced);
    calendar.notices = notices;
  }
  const told = contradictions(known);
  changes.overruled = contradictions(calendar).filter((sentence) => !told.includes(sentence));
  return { calendar, changes, doubts };
}
