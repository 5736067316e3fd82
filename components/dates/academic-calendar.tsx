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
import { byRange, formatDate } from "@/lib/schedule/calendar/date";
import { knownDates, periodOfNotice, titleOfNotice } from "@/lib/schedule/calendar/term-dates";
import { changeDates } from "@/lib/student/tab/dispatch";
import { DatesPage } from "./dates-page";
import { PeriodList, type Period } from "./period-list";
import { TermProgress } from "./term-progress";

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

const DatesDialog = dynamic(() => import("./dates-dialog"), { ssr: false });
const NoticeDialog = dynamic(() => import("./notice-dialog"), { ssr: false });

const FILTERS = ["Days without classes", "Everything"] as const;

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
      {periods.length === 0 && (
        <p className="text-muted">
          No holidays, breaks or exam weeks are listed. Add them under “Edit the dates”.
        </p>
      )}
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
            title="This term has no dates yet"
            text="Type them, or open the academic calendar: the official PDF, or a spreadsheet. Holidays and exam weeks will then cancel their classes."
          />
        )
      )}
      {editing === "dates" && <DatesDialog onClose={() => setEditing(null)} />}
      {editing === "notice" && <NoticeDialog onClose={() => setEditing(null)} />}
    </DatesPage>
  );
}
