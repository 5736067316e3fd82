import clsx from "clsx";
import { useMyExams } from "@/components/exams/use-my-exams";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useNow, useSettings } from "@/context/user-context";
import { termName } from "@/lib/model/link";
import { formatDuration, formatTime, lengthOf } from "@/lib/model/time";
import { courseCase } from "@/lib/reading/names/ordinary-case";
import { weeksInDoubt } from "@/lib/schedule/calendar/class-dates";
import {
  addDays,
  contains,
  daysBetween,
  formatDate,
  halfYearOfTerm,
  weekdayOf,
} from "@/lib/schedule/calendar/date";
import { roundsWithoutPapers } from "@/lib/schedule/calendar/my-exams";
import { DAYS_AHEAD, nowAndNext, type Happening } from "@/lib/schedule/calendar/now-and-next";
import { knownDates, timetableDayOn, whyNoClasses } from "@/lib/schedule/calendar/term-dates";

interface LineProps {
  label: string;
  entries: Happening[];
  /** The second line, beside the room. */
  details: (string | false | undefined)[];
  otherwise: string;
}

function Line({ label, entries, details, otherwise }: LineProps) {
  const [first] = entries;
  const name = first?.isExam ? `Exam: ${courseCase(first.name)}` : first?.name;
  const more = entries.length > 1 && `+${entries.length - 1} more`;
  return (
    <p data-live className="flex h-9 min-w-0 items-center gap-3 max-sm:text-sm sm:h-11">
      <span
        className={clsx(
          "w-10 shrink-0 text-xs font-extrabold tracking-wide uppercase",
          first ? "text-highlight" : "text-muted",
        )}
      >
        {label}
      </span>{" "}
      <span className="min-w-0">
        <span className={clsx("block truncate", first ? "leading-tight font-bold" : "text-muted")}>
          {name ?? otherwise}
        </span>{" "}
        <span className="text-muted block truncate text-xs sm:text-sm">
          {[first && weeksInDoubt(first), details[0], first?.room, more, ...details.slice(1)]
            .filter(Boolean)
            .join(" · ")}
        </span>
      </span>
    </p>
  );
}

/** Its height never changes, so that the minutes passing move nothing below it. */
export function NowAndNext() {
  const { dates, exams: allExams, term, loading, published } = useDates();
  const { clock } = useSettings();
  const now = useNow();
  const coming = useTermEntries({ from: now.date, to: addDays(now.date, DAYS_AHEAD) });
  const exams = useMyExams().papers;
  const isUndated = !knownDates(dates);
  const taught = isUndated ? halfYearOfTerm(term) : null;
  const { current, next } = nowAndNext(coming.entries, dates, now, { exams, taught });
  const until = (time: string) => formatDuration(lengthOf({ start: now.time, end: time }));
  const endOf = ({ start, end }: Happening) =>
    end ? `ends in ${until(end)}` : `began at ${formatTime(start, clock)}`;

  function startOf({ date, start }: Happening): string {
    const days = daysBetween(now.date, date);
    if (days === 0) return `starts in ${until(start)}`;
    return `${days === 1 ? "tomorrow" : days < 7 ? weekdayOf(date) : formatDate(date, "weekday")} at ${formatTime(start, clock)}`;
  }

  const follows = (date: string) =>
    timetableDayOn(dates, date) !== weekdayOf(date) &&
    !whyNoClasses(dates, date) &&
    `${timetableDayOn(dates, date)}'s timetable`;
  // An exam week that begins before the next class, with none of its papers here, is what comes next.
  const [round] = roundsWithoutPapers(dates, allExams, now.date);
  const isUnlisted = round && (!next[0] || round.from < next[0].date);
  const noPapers = loading
    ? "loading the exams"
    : published.error
      ? "exams not loaded"
      : "date sheet not published";
  const isInRound = round && contains(round, now.date);
  const isAhead = isUnlisted && !isInRound && next[0]?.date !== now.date;
  const outside =
    taught &&
    !contains(taught, now.date) &&
    `${termName(term)} ${now.date < taught.from ? "has not begun" : "is over"}`;
  // A class on a later day may be one that a revision, still loading, moves.
  const isWaiting = (loading && isInRound) || (coming.loading && next[0]?.date !== now.date);

  return (
    <section
      aria-label="Now and next"
      className="painted-apart from-deep/70 to-surface border-line grid grid-cols-1 gap-x-6 rounded-2xl border bg-linear-to-br px-3 py-0.5 max-sm:mb-0 sm:rounded-3xl sm:px-4 sm:py-2.5 sm:grid-cols-2 print:hidden"
    >
      <Line
        label="Now"
        entries={current}
        details={[
          current[0] && endOf(current[0]),
          isInRound && noPapers,
          follows(now.date),
          isUndated && !loading && !published.error && "term dates unknown",
        ]}
        otherwise={whyNoClasses(dates, now.date) ?? (outside || "You are free")}
      />
      <Line
        label="Next"
        entries={isAhead || isWaiting ? [] : next}
        details={
          isAhead
            ? [`from ${formatDate(round.from, "weekday")}`, noPapers]
            : next[0] && !isWaiting
              ? [startOf(next[0]), next[0].date !== now.date && follows(next[0].date)]
              : []
        }
        otherwise={
          isAhead
            ? round.name
            : isWaiting
              ? "…"
              : isInRound
                ? "No paper is listed yet"
                : "Nothing more is coming"
        }
      />
    </section>
  );
}
