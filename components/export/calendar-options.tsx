import { useState, type ReactNode } from "react";
import { DatesFailure } from "@/components/dates/dates-failure";
import { DatesForm } from "@/components/dates/dates-form";
import { OpenDatesButton } from "@/components/dates/open-dates-button";
import { MissingPapers } from "@/components/exams/missing-papers";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { Choices } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useNow, useWeek } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { USUAL_REMINDER, type CalendarSource } from "@/lib/export/calendar-events";
import { termName } from "@/lib/model/link";
import { formatDateRange } from "@/lib/model/date";
import { myExams } from "@/lib/schedule/calendar/my-exams";
import { changeDates } from "@/lib/student/tab/dispatch";

const REMINDERS = [0, 5, 10, 30];

export interface CalendarExport {
  source: CalendarSource;
  name: string;
  /** Minutes before each event. */
  reminder: number | null;
}

interface CalendarOptionsProps {
  /** Says what becomes of later changes. */
  follows: string;
  children: (calendar: CalendarExport) => ReactNode;
}

/** What the .ics file and the sync share. Where the term's dates are not known, it asks for them first. */
export function CalendarOptions({ follows, children }: CalendarOptionsProps) {
  const { base, entries, owner } = useWeek();
  const { dates, exams: allExams, own, term: id, loading } = useDates();
  const term = useTermEntries();
  const today = useNow().date;
  const [reminder, setReminder] = useState(USUAL_REMINDER);
  if (!base || loading) return <Loading label="Loading the term's dates" />;
  if (!dates || dates.unknown) {
    return (
      <>
        <DatesFailure />
        <Notice title="When does your term run?" actions={<OpenDatesButton />}>
          Type the dates, or open the academic calendar.
        </Notice>
        <DatesForm
          initial={null}
          onSave={(typed) => changeDates(owner, "Saved the dates", [{ id, dates: typed }])}
        />
      </>
    );
  }
  // Without the other revisions, a file would rewrite the past, and a sync remove it.
  if (term.loading || term.error) return <RevisionsStatus term={term} />;
  const { campus, year, batch } = base.link;
  const exams = myExams(allExams, entries);
  const source = {
    entries: term.entries,
    dates,
    exams,
    tasks: own?.tasks,
    scope: [id, campus, year, batch].join("/"),
  };
  const name = ["JIIT", batch, termName(id)].filter(Boolean).join(" ");
  return (
    <>
      <DatesFailure />
      <div className="bg-raised rounded-2xl px-4 py-3">
        <p className="text-lg font-bold">{formatDateRange({ from: dates.firstDay, to: dates.lastDay })}</p>
        <p className="text-muted text-sm">
          Your classes, edits, tasks and {countOf(exams.papers.length, "exam")}. {follows}
        </p>
      </div>
      <MissingPapers missing={exams.missing} />
      {dates.lastDay < today && <Notice kind="warning" title="This term's classes are already over" />}
      <Choices
        label="Reminder"
        options={REMINDERS}
        value={reminder}
        nameOf={(minutes) => (minutes ? `${minutes} min` : "None")}
        onChange={setReminder}
      />
      {children({ source, name, reminder: reminder || null })}
    </>
  );
}
