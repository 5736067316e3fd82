"use client";

import { CalendarDays, History, Megaphone, Pencil, Trash2 } from "lucide-react";
import dynamic from "next/dynamic";
import { useState } from "react";
import { Badge } from "@/components/ui/badge";
import { Button, IconButton } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Choices } from "@/components/ui/field";
import { Loading } from "@/components/ui/notice";
import { EmptyState, Panel } from "@/components/ui/page";
import { useDates, useNow, useWeek } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import type { TermDates, TermNotice } from "@/lib/model/dates";
import { byRange, daysBetween, formatDate, startOfWeek, type DateRange } from "@/lib/model/date";
import { inDays } from "@/lib/schedule/calendar/exams";
import { knownDates, periodOfNotice, titleOfNotice, whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import { changeDates } from "@/lib/student/tab/dispatch";
import { KINDS } from "./dated-form";
import { DatesPage } from "./dates-page";
import { PeriodList, type Period } from "./period-list";

function headline({ firstDay, lastDay }: TermDates, today: string): string {
  if (today < firstDay) return `Classes begin ${inDays(today, firstDay).toLowerCase()}`;
  if (today > lastDay) return `Classes ended on ${formatDate(lastDay, "short")}`;
  const weekOf = (date: string): number => daysBetween(startOfWeek(firstDay), startOfWeek(date)) / 7 + 1;
  return `Week ${weekOf(today)} of ${weekOf(lastDay)}`;
}

/** Where today is in the term, with its closures along one bar. */
function TermProgress({ dates, today }: { dates: TermDates; today: string }) {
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
      <h2 className="text-accent text-[min(1.875rem,10vw)] leading-tight font-extrabold tracking-tight">
        {headline(dates, today)}
      </h2>
      <p className="text-muted mt-1 wrap-anywhere">
        {closed && `No classes today: ${closed}. `}
        {next && `${next.name} ${inDays(today, next.from).toLowerCase()}.`}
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

/** The published notices for this sheet and the student's own: those to come, then those that are over. */
function NoticeList() {
  const { dates, own, term: id } = useDates();
  const { owner } = useWeek();
  const today = useNow().date;
  const mine = own?.notices ?? [];
  const notices = [...(dates?.notices ?? [])].sort(
    (a, b) => Number(a.to < today) - Number(b.to < today) || byRange(a, b),
  );
  if (notices.length === 0) return null;

  function remove(notice: TermNotice): void {
    const others = mine.filter((other) => other !== notice);
    changeDates(owner, "Removed the notice", [{ id, notices: others }]);
  }

  const periods = notices.map((notice) => ({
    ...periodOfNotice(notice),
    aside: mine.includes(notice) && (
      <>
        <Badge color="violet">Yours</Badge>
        <IconButton
          icon={Trash2}
          label={`Remove ${titleOfNotice(notice)}`}
          className="-mx-2"
          onClick={() => remove(notice)}
        />
      </>
    ),
  }));
  return (
    <Panel title="Notices" aria-label="Notices">
      <PeriodList periods={periods} today={today} />
    </Panel>
  );
}

const DatesDialog = dynamic(() => import("./dates-form"), { ssr: false });
const NoticeDialog = dynamic(() => import("./notice-dialog"), { ssr: false });

const FILTERS = ["No classes", "Everything"] as const;

function Months({ periods, today }: { periods: Period[]; today: string }) {
  return (
    <div className="gap-4 md:columns-2">
      {[...groupBy(periods, ({ from }) => formatDate(from, "month"))].map(([month, ofMonth]) => (
        <Panel key={month} title={month} className="mb-4 break-inside-avoid">
          <PeriodList periods={ofMonth} today={today} />
        </Panel>
      ))}
    </div>
  );
}

function Agenda({ dates }: { dates: TermDates }) {
  const today = useNow().date;
  const [filter, setFilter] = useState<(typeof FILTERS)[number]>(FILTERS[0]);
  const events =
    filter === "Everything" ? dates.events.map((event): Period => ({ ...event, kind: "event" })) : [];
  const periods = [...dates.closures, ...events].sort(byRange);
  const coming = periods.filter(({ to }) => to >= today);
  // Once the term is over, its past is all there is to see.
  const past = coming.length > 0 ? periods.filter(({ to }) => to < today) : [];
  return (
    <>
      <TermProgress dates={dates} today={today} />
      <NoticeList />
      {dates.events.length > 0 && (
        <Choices label="Show" options={FILTERS} value={filter} onChange={setFilter} />
      )}
      {periods.length === 0 && <p className="text-muted">No holidays or exams are listed.</p>}
      <Months periods={coming.length > 0 ? coming : periods} today={today} />
      {past.length > 0 && (
        <Disclosure icon={History} title={`Earlier this term (${past.length})`}>
          <PeriodList periods={past} />
        </Disclosure>
      )}
    </>
  );
}

export function AcademicCalendar() {
  const { dates: all, published, loading } = useDates();
  const dates = knownDates(all);
  const [editing, setEditing] = useState<"dates" | "notice" | null>(null);
  const edit = (
    <>
      <Button
        icon={Pencil}
        variant={dates ? "secondary" : "primary"}
        aria-haspopup="dialog"
        onClick={() => setEditing("dates")}
      >
        {dates ? "Edit the dates" : "Type the dates"}
      </Button>
      <Button icon={Megaphone} aria-haspopup="dialog" onClick={() => setEditing("notice")}>
        Add a notice
      </Button>
    </>
  );
  return (
    <DatesPage title="Academic calendar" part="dates" action={edit}>
      {!dates && <NoticeList />}
      {dates ? (
        <Agenda dates={dates} />
      ) : loading ? (
        <Loading label="Loading the term's dates" />
      ) : (
        !published.error && (
          <EmptyState
            icon={CalendarDays}
            title="No dates yet"
            text="Open JIIT's academic calendar, and your week will skip the holidays."
          />
        )
      )}
      {editing === "dates" && <DatesDialog onClose={() => setEditing(null)} />}
      {editing === "notice" && <NoticeDialog onClose={() => setEditing(null)} />}
    </DatesPage>
  );
}
