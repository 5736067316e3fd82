import { FileInput } from "@/components/drop/file-input";
import { switchToTerm } from "@/components/notices/app-notices";
import { Button, buttonClass } from "@/components/ui/button";
import { useDates, useLink, useNow, useWeek } from "@/context/user-context";
import { termName } from "@/lib/model/link";
import { formatDate } from "@/lib/model/date";
import { knownDates } from "@/lib/schedule/calendar/term-dates";
import { awaitedTerm } from "@/lib/schedule/calendar/term-phase";
import { nextTermsSheet } from "@/lib/schedule/week/newer-term";

/** In place of the next class: that there is none, and the way to the next term's. */
export function BetweenTerms({ isOver }: { isOver: boolean }) {
  const [{ base }, { refs }, { dates, term }, today] = [useWeek(), useLink(), useDates(), useNow().date];
  const lastDay = knownDates(dates)?.lastDay;
  const next = base && nextTermsSheet(base, refs);
  const awaited = awaitedTerm(term, today);
  const isOutForOthers = refs.some((ref) => ref.term.id === awaited);
  return (
    <div className="mb-1 print:hidden">
      <section
        aria-label="Now and next"
        className="bg-deep flex flex-wrap items-center justify-between gap-x-6 gap-y-2 rounded-2xl px-4 py-3"
      >
        <p>
          <span className="block text-xl font-extrabold">
            {!isOver
              ? `${termName(term)} hasn't begun`
              : lastDay
                ? `Classes ended on ${formatDate(lastDay, "short")}`
                : `${termName(term)} is over`}
          </span>{" "}
          {isOver &&
            (next
              ? `The ${termName(next.term.id)} timetable is out.`
              : `${isOutForOthers ? `Your ${termName(awaited)} timetable` : termName(awaited)} isn't out yet.`)}
        </p>
        {isOver &&
          (next ? (
            <Button variant="primary" onClick={() => switchToTerm(next)}>
              Switch to {termName(next.term.id)}, year {next.sheet.year}
            </Button>
          ) : (
            <label
              className={`${buttonClass("primary")} outline-highlight relative cursor-pointer outline-offset-2 has-focus-visible:outline-2`}
            >
              Have the file? Open it
              <FileInput />
            </label>
          ))}
      </section>
      <p className="text-muted px-1 pt-2 text-sm">A usual week of {termName(term)}:</p>
    </div>
  );
}
