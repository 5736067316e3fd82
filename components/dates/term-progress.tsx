import { Panel } from "@/components/ui/page";
import type { TermDates } from "@/lib/model/dates";
import { byRange, daysBetween, formatDate, startOfWeek, type DateRange } from "@/lib/schedule/calendar/date";
import { inDays } from "@/lib/schedule/calendar/exams";
import { periodOfNotice, whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import { KINDS } from "./dated-form";

function headline({ firstDay, lastDay }: TermDates, today: string): string {
  if (today < firstDay) return `Classes begin ${inDays(today, firstDay).toLowerCase()}`;
  if (today > lastDay) return "Classes are over";
  const weekOf = (date: string): number => daysBetween(startOfWeek(firstDay), startOfWeek(date)) / 7 + 1;
  return `Week ${weekOf(today)} of ${weekOf(lastDay)}`;
}

/** Where today is in the term, with its closures along one bar. */
export function TermProgress({ dates, today }: { dates: TermDates; today: string }) {
  const { firstDay, lastDay, notices = [] } = dates;
  const holidays = notices.filter(({ kind }) => kind === "holiday").map(periodOfNotice);
  const closures = [...dates.closures, ...holidays].sort(byRange);
  const share = (date: string, days = 0): number =>
    Math.min(
      100,
      Math.max(0, (100 * (daysBetween(firstDay, date) + days)) / (daysBetween(firstDay, lastDay) + 1)),
    );
  const place = ({ from, to }: DateRange) => ({ left: `${share(from)}%`, right: `${100 - share(to, 1)}%` });
  const inTerm = firstDay <= today && today <= lastDay;
  const closed = inTerm && whyNoClasses(dates, today);
  const next = closures.find(({ from }) => from > today);
  return (
    <Panel>
      <h2 className="text-accent text-3xl font-extrabold tracking-tight">{headline(dates, today)}</h2>
      <p className="text-muted mt-1 wrap-anywhere">
        {closed && `No classes today: ${closed}. `}
        {next && `Next up: ${next.name}, ${inDays(today, next.from).toLowerCase()}.`}
      </p>
      <div aria-hidden className="relative mt-5">
        <div className="bg-raised relative h-4 overflow-hidden rounded-full">
          <div className="bg-deep absolute inset-y-0" style={place({ from: firstDay, to: today })} />
          {/* In reverse, so that a holiday does not cut the exam week that it is in. */}
          {[...closures].reverse().map((closure, index) => (
            <div
              key={index}
              data-color={KINDS[closure.kind].color}
              className="bg-(--hue) absolute inset-y-0"
              style={place(closure)}
            />
          ))}
        </div>
        {inTerm && (
          <div
            className="bg-ink ring-surface absolute -inset-y-1.5 w-1 rounded-full ring-2"
            style={{ left: `${share(today)}%` }}
          />
        )}
      </div>
      <dl className="mt-3 flex justify-between gap-4 text-sm">
        <div>
          <dt className="text-muted">First day</dt>
          <dd className="font-semibold">{formatDate(firstDay)}</dd>
        </div>
        <div className="text-right">
          <dt className="text-muted">Last day</dt>
          <dd className="font-semibold">{formatDate(lastDay)}</dd>
        </div>
      </dl>
    </Panel>
  );
}
