"use client";

import { GraduationCap, Pencil, Plus, SearchX, TriangleAlert } from "lucide-react";
import dynamic from "next/dynamic";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import { useState } from "react";
import { DatesPage } from "@/components/dates/dates-page";
import { CourseQuestions } from "@/components/form/questions";
import { Badge } from "@/components/ui/badge";
import { Button, IconButton } from "@/components/ui/button";
import { Choices, TextField } from "@/components/ui/field";
import { Loading } from "@/components/ui/notice";
import { EmptyState, Panel } from "@/components/ui/page";
import { useDates, useNow, useSettings } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import { countOf } from "@/lib/common/words";
import type { OwnExam } from "@/lib/model/dates";
import { courseCase } from "@/lib/reading/names/ordinary-case";
import { formatDate, formatDateRange } from "@/lib/schedule/calendar/date";
import {
  countdown,
  examClashes,
  examPlace,
  examTime,
  inDays,
  papersLeft,
  sittingOf,
} from "@/lib/schedule/calendar/exams";
import { doubtsAbout, roundsWithoutPapers, type MyExam } from "@/lib/schedule/calendar/my-exams";
import type { ShownExam } from "@/lib/schedule/calendar/own-exams";
import { examRoundOn } from "@/lib/schedule/calendar/term-dates";
import { MissingPapers } from "./missing-papers";
import { useMyExams } from "./use-my-exams";

function NextExam({ mine }: { mine: readonly OwnExam[] }) {
  const { dates, exams, published, loading } = useDates();
  const { clock } = useSettings();
  const now = useNow();
  const left = papersLeft(mine, now);
  const clashing = left.filter((exam) => examClashes(exam, left).length > 0);
  const next = left[0];
  const [round] = published.error || loading ? [] : roundsWithoutPapers(dates, exams, now.date);
  const lacking = round && (!next || round.to < next.date) ? round : null;
  if (lacking && (!next || lacking.from <= now.date)) {
    const when = lacking.from <= now.date ? "on now" : inDays(now.date, lacking.from).toLowerCase();
    return (
      <Panel title={`${lacking.name}: ${when}`}>
        {formatDateRange(lacking)}. The date sheet is not published here. Once you have it, open the file or
        paste its rows.
      </Panel>
    );
  }
  if (!next)
    return (
      mine.length > 0 && (
        <Panel title="Your exams are over">Every paper that is listed for you is behind you.</Panel>
      )
    );
  return (
    <Panel aria-label="Next exam">
      {lacking && (
        <p className="border-line mb-3 border-b pb-3 font-semibold wrap-anywhere">
          {lacking.name} come first, {inDays(now.date, lacking.from).toLowerCase()}. Their date sheet is not
          published here.
        </p>
      )}
      <p className="text-muted text-sm font-semibold wrap-anywhere">
        {[lacking ? "Next listed exam" : "Next exam", examRoundOn(dates, next.date)]
          .filter(Boolean)
          .join(" · ")}
      </p>
      <p className="text-accent my-1 text-4xl font-extrabold tracking-tight sm:text-5xl">
        {countdown(next, now)}
      </p>
      <p className="text-lg font-bold wrap-anywhere">{courseCase(next.name)}</p>
      <p className="text-muted">
        {[formatDate(next.date, "long"), examTime(next, clock), examPlace(next)].filter(Boolean).join(" · ")}
      </p>
      <p className="border-line mt-3 border-t pt-3 text-sm font-semibold">
        {countOf(left.length, "paper")} to go ·{" "}
        {clashing.length > 0 ? (
          <span className="text-danger">{clashing.length} of them clash</span>
        ) : (
          "no clashes"
        )}
      </p>
    </Panel>
  );
}

function warningsOf(exam: MyExam, mine: readonly MyExam[]): string[] {
  return [
    ...examClashes(exam, mine).map((other) => `Clashes with ${courseCase(other.name)}`),
    ...doubtsAbout(exam),
  ];
}

interface ExamCardProps {
  exam: ShownExam;
  /** The same exam, where it is the student's. */
  own: MyExam | undefined;
  mine: readonly MyExam[];
  /** Set in a list that has others' exams too. */
  labelled: boolean;
  onEdit: () => void;
}

function ExamCard({ exam, own, mine, labelled, onEdit }: ExamCardProps) {
  const { clock } = useSettings();
  const name = courseCase(exam.name);
  const warnings = own ? warningsOf(own, mine) : [];
  return (
    <li
      data-color={warnings.length > 0 ? "rose" : "amber"}
      className={`flex gap-2 rounded-2xl border py-3 pr-1.5 pl-4 ${own ? "bg-tint border-tone/15" : "bg-surface border-line"}`}
    >
      <div className="min-w-0 flex-1">
        <p className="leading-snug font-bold wrap-anywhere">{name}</p>{" "}
        <p className="text-muted mt-0.5 flex flex-wrap items-center gap-x-3 text-sm wrap-anywhere">
          <span className="text-ink font-semibold tabular-nums">{examTime(exam, clock)}</span> {exam.code}{" "}
          {own && labelled && <Badge>Yours</Badge>}
        </p>
        {examPlace(exam) && <p className="mt-0.5 text-sm font-semibold wrap-anywhere">{examPlace(exam)}</p>}
        {exam.note && <p className="text-muted mt-0.5 text-sm wrap-anywhere">{exam.note}</p>}
        {warnings.map((warning, index) => (
          <p key={index} className="text-tone mt-1.5 flex gap-1.5 text-sm font-semibold wrap-anywhere">
            <TriangleAlert className="mt-0.5 size-4 shrink-0" aria-hidden />
            {warning}
          </p>
        ))}
      </div>
      <IconButton icon={Pencil} label={`Correct ${name}`} className="print:hidden" onClick={onEdit} />
    </li>
  );
}

interface ExamDaysProps {
  exams: readonly ShownExam[];
  mine: readonly MyExam[];
  showsAll: boolean;
  onEdit: (exam: ShownExam) => void;
}

function ExamDays({ exams, mine, showsAll, onEdit }: ExamDaysProps) {
  const today = useNow().date;
  return [...groupBy(exams, ({ date }) => date)].map(([date, ofDay]) => (
    <section key={date} className="grid gap-x-4 gap-y-2 sm:grid-cols-[11rem_minmax(0,1fr)]">
      <div className="flex flex-wrap items-baseline gap-x-3 sm:block sm:pt-2.5">
        <h2 className="text-lg font-bold">{formatDate(date, "weekday")}</h2>
        <p className="text-muted text-sm">{date < today ? "Over" : inDays(today, date)}</p>
      </div>
      <ul className="space-y-2">
        {ofDay.map((exam, index) => (
          <ExamCard
            key={index}
            exam={exam}
            own={mine.find((own) => sittingOf(own) === sittingOf(exam))}
            mine={mine}
            labelled={showsAll}
            onEdit={() => onEdit(exam)}
          />
        ))}
      </ul>
    </section>
  ));
}

const ExamDialog = dynamic(() => import("./exam-dialog"), { ssr: false });

const SCOPES = ["mine", "all"] as const;

function Schedule({ onEdit }: { onEdit: (exam: ShownExam) => void }) {
  const { exams } = useDates();
  const [scope, setScope] = useQueryState("show", parseAsStringLiteral(SCOPES).withDefault("mine"));
  const [query, setQuery] = useState("");
  const { papers: mine, missing } = useMyExams();
  const showsAll = scope === "all";
  const shown = showsAll
    ? exams.filter(({ code, name }) => `${name} ${code}`.toLowerCase().includes(query.trim().toLowerCase()))
    : mine;
  return (
    <>
      <NextExam mine={mine} />
      <MissingPapers missing={missing} />
      <CourseQuestions />
      <div className="flex flex-wrap items-end gap-3 print:hidden">
        <Choices
          label="Show"
          options={SCOPES}
          value={scope}
          nameOf={(option) => (option === "mine" ? `Mine (${mine.length})` : `All (${exams.length})`)}
          onChange={setScope}
        />
        {showsAll && (
          <TextField
            label="Find by name or code"
            type="search"
            className="grow basis-52"
            value={query}
            onText={setQuery}
          />
        )}
      </div>
      <p role="status" className="sr-only">
        {countOf(shown.length, "exam")} shown
      </p>
      <ExamDays exams={shown} mine={mine} showsAll={showsAll} onEdit={onEdit} />
      {shown.length === 0 && (
        <EmptyState
          icon={SearchX}
          title={showsAll ? "No exam has that name or code" : "None of these exams is yours"}
          text={
            showsAll
              ? "Try a part of the name."
              : "No code or name in the exam schedule matches your subjects. Look under “All”, or add yours."
          }
        />
      )}
    </>
  );
}

export function Exams() {
  const { exams, published, loading } = useDates();
  const [editing, setEditing] = useState<{ exam: ShownExam | null } | null>(null);
  const add = (
    <Button icon={Plus} aria-haspopup="dialog" disabled={loading} onClick={() => setEditing({ exam: null })}>
      Add an exam
    </Button>
  );
  return (
    <DatesPage title="Exams" part="exams" action={add}>
      {exams.length > 0 ? (
        <Schedule onEdit={(exam) => setEditing({ exam })} />
      ) : loading ? (
        <Loading label="Loading the exams" />
      ) : (
        !published.error && (
          <>
            <NextExam mine={[]} />
            <EmptyState
              icon={GraduationCap}
              title="No exams yet"
              text="Open the date sheet as a workbook, CSV, PDF with ruled lines, JSON or .ics, or paste its rows. Yours are picked out, with a countdown. Or add them one by one."
            />
          </>
        )
      )}
      {editing && <ExamDialog exam={editing.exam} onClose={() => setEditing(null)} />}
    </DatesPage>
  );
}
