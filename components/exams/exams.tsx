"use client";

import { GraduationCap, Plus, SearchX } from "lucide-react";
import dynamic from "next/dynamic";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import { useState } from "react";
import { DatesPage } from "@/components/dates/dates-page";
import { CourseQuestions } from "@/components/form/questions";
import { Button } from "@/components/ui/button";
import { Choices, TextField } from "@/components/ui/field";
import { Loading } from "@/components/ui/notice";
import { EmptyState } from "@/components/ui/page";
import { useDates } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import type { ShownExam } from "@/lib/schedule/calendar/own-exams";
import { ExamDays, NextExam } from "./exam-days";
import { MissingPapers } from "./missing-papers";
import { useMyExams } from "./use-my-exams";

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
