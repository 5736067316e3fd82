"use client";

import { CalendarDays, ClipboardCheck } from "lucide-react";
import { useState } from "react";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { AppLink } from "@/components/ui/app-link";
import { Button, buttonClass } from "@/components/ui/button";
import { Checkbox, TextField } from "@/components/ui/field";
import { Loading } from "@/components/ui/notice";
import { EmptyState, PageHeader, Panel } from "@/components/ui/page";
import { useDates, useLink, useNow, useSession, useSettings, useWeek } from "@/context/user-context";
import { nextCheckpoints } from "@/lib/attendance/outlook";
import { parseIfValid } from "@/lib/common/format";
import { thresholdSchema, type Rules } from "@/lib/model/attendance";
import { formatDate } from "@/lib/schedule/calendar/date";
import { changeAttendance, changeSettings } from "@/lib/student/tab/dispatch";
import { DayMarks } from "./day-marks";
import { SubjectCard } from "./subject-card";
import { useAttendance } from "./use-attendance";
import { WhatIf } from "./what-if";

const changeRules = (change: Partial<Rules>) =>
  changeAttendance(
    "Changed how attendance is counted",
    ({ rules }) => ({ rules: { ...rules, ...change } }),
    true,
  );

const thresholdOf = (typed: string) => parseIfValid(thresholdSchema, Number(typed));

function AttendanceRules() {
  const { threshold, tutorialsApart, labsByHour } = useSession(({ attendance }) => attendance.rules);
  /** What is in the field while it is no threshold. */
  const [slip, setSlip] = useState<string | null>(null);

  function type(typed: string): void {
    const valid = thresholdOf(typed);
    setSlip(valid ? null : typed);
    if (valid) changeRules({ threshold: valid });
  }

  return (
    <Panel title="How it is counted" className="space-y-2 text-sm">
      <TextField
        label="Threshold, in percent"
        inputMode="numeric"
        className="max-w-56"
        value={slip ?? threshold}
        error={slip !== null ? `Type a whole number from 1 to 100. It is still ${threshold}%.` : null}
        onText={type}
      />
      <p className="text-muted">
        We found no official figure: 75% is only a default. Ask your department, and trust the portal over
        this page. Percentages are rounded down.
      </p>
      <Checkbox
        checked={tutorialsApart}
        onChange={({ target }) => changeRules({ tutorialsApart: target.checked })}
      >
        Count tutorials apart from lectures, where no portal figure joins them
      </Checkbox>
      <Checkbox checked={labsByHour} onChange={({ target }) => changeRules({ labsByHour: target.checked })}>
        Count a lab once for each hour, not for each session
      </Checkbox>
      <Button onClick={() => changeSettings({ attendance: false })}>Turn attendance off</Button>
      <p className="text-muted">Your marks stay on this device and in its backups. No link holds them.</p>
    </Panel>
  );
}

function Counts() {
  const { term, attendance } = useAttendance();
  const { loading } = useDates();
  const today = useNow().date;
  if (term.loading || term.error) return <RevisionsStatus term={term} />;
  if (!attendance && loading) return <Loading label="Loading the term's dates" />;
  if (!attendance) {
    return (
      <EmptyState
        icon={CalendarDays}
        title="First, the term's dates"
        text="Without the first and last day of classes, there is no telling how many remain."
      >
        <AppLink to="/calendar" className={buttonClass("primary")}>
          Add the dates
        </AppLink>
      </EmptyState>
    );
  }
  const { dates, subjects, rules } = attendance;
  const checkpoints = nextCheckpoints(dates, today);
  return (
    <>
      <DayMarks attendance={attendance} />
      {subjects.some(({ remaining }) => remaining.length > 0) && (
        <WhatIf attendance={attendance} checkpoints={checkpoints} />
      )}
      <div>
        <h2 className="text-lg font-bold">Subjects</h2>
        <p className="text-muted text-sm">
          To have {rules.threshold}% when classes end, on {formatDate(dates.lastDay, "short")}.
          {checkpoints.length === 0 && " The calendar has no attendance review or debar date to come."}
        </p>
      </div>
      <div className="grid gap-3 sm:grid-cols-2">
        {subjects.map((subject) => (
          <SubjectCard
            key={`${subject.subjectId} ${subject.types}`}
            subject={subject}
            checkpoints={checkpoints}
            attendance={attendance}
          />
        ))}
      </div>
    </>
  );
}

function Content() {
  const { ready } = useLink();
  const { owner, pending } = useWeek();
  const { attendance: isOn } = useSettings();
  if (!ready || pending) return <Loading label="Loading your week" />;
  if (owner.kind === "draft") {
    return (
      <EmptyState
        icon={ClipboardCheck}
        title="This is a friend's week"
        text="Attendance is kept for your own. Go back to it to see yours."
      />
    );
  }
  if (!isOn) {
    return (
      <EmptyState
        icon={ClipboardCheck}
        title="How many more can I miss?"
        text="Mark your classes, or type the portal's figures, and see what each subject leaves you. It stays on this device."
      >
        <Button variant="primary" onClick={() => changeSettings({ attendance: true })}>
          Turn attendance on
        </Button>
      </EmptyState>
    );
  }
  return (
    <>
      <Counts />
      <AttendanceRules />
    </>
  );
}

export function AttendancePage() {
  return (
    <div className="mx-auto max-w-3xl space-y-4">
      <PageHeader title="Attendance" />
      <Content />
    </div>
  );
}
