"use client";

import { CircleCheck, GraduationCap, History, Plus, SearchX } from "lucide-react";
import dynamic from "next/dynamic";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import { useState } from "react";
import { DatesPage } from "@/components/dates/dates-page";
import { CourseQuestions } from "@/components/form/questions";
import { TaskCard } from "@/components/tasks/task-card";
import { useTasks } from "@/components/tasks/use-tasks";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Chip, TextField } from "@/components/ui/field";
import { Loading } from "@/components/ui/notice";
import { EmptyState } from "@/components/ui/page";
import { useDates, useNow } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import type { MyExam } from "@/lib/schedule/calendar/my-exams";
import type { ShownExam } from "@/lib/schedule/calendar/own-exams";
import { whatsComing, type Coming } from "@/lib/schedule/calendar/whats-coming";
import { ExamList } from "./exam-list";
import { MissingPapers } from "./missing-papers";
import { NextUp } from "./next-up";
import { useMyExams } from "./use-my-exams";

interface ListProps {
  mine: MyExam[];
  onEdit: (exam: ShownExam) => void;
}

/** Everyone's papers, in case one of mine was not recognised. */
function AllExams({ mine, onEdit }: ListProps) {
  const [query, setQuery] = useState("");
  const shown = useDates().exams.filter(({ code, name }) =>
    `${name} ${code}`.toLowerCase().includes(query.trim().toLowerCase()),
  );
  return (
    <>
      <TextField
        label="Find by name or code"
        type="search"
        className="print:hidden"
        value={query}
        onText={setQuery}
      />
      <p role="status" className="sr-only">
        {countOf(shown.length, "exam")} shown
      </p>
      <ExamList exams={shown} mine={mine} showsAll onEdit={onEdit} />
      {shown.length === 0 && <EmptyState icon={SearchX} title="No exam has that name or code" />}
    </>
  );
}

function MyList({ coming, mine, onEdit }: ListProps & { coming: Coming[] }) {
  const today = useNow().date;
  // The first is on show above, and only a paper has more to give here: its code, warnings and pencil.
  const periods = coming.slice(1).flatMap((each) => ("period" in each ? each.period : []));
  const past = coming.length > 0 ? mine.filter(({ date }) => date < today) : [];
  const exams = mine.filter((exam) => !past.includes(exam));
  const { tasks, tick } = useTasks();
  const rowsOf = (isDone: boolean) =>
    tasks
      .filter(({ done = false }) => done === isDone)
      .map((task) => ({ date: task.due ?? "", row: <TaskCard key={task.id} task={task} onTick={tick} /> }));
  const done = rowsOf(true);
  return (
    <>
      <ExamList exams={exams} periods={periods} others={rowsOf(false)} mine={mine} onEdit={onEdit} />
      {done.length > 0 && (
        <Disclosure icon={CircleCheck} title={`Done (${done.length})`}>
          {done.map(({ row }) => row)}
        </Disclosure>
      )}
      {past.length > 0 && (
        <Disclosure icon={History} title={`Earlier exams (${past.length})`}>
          <ExamList exams={past} mine={mine} onEdit={onEdit} />
        </Disclosure>
      )}
    </>
  );
}

const SCOPES = ["mine", "all"] as const;

function Schedule({ onEdit }: Pick<ListProps, "onEdit">) {
  const { dates, exams, own, published } = useDates();
  const [scope, setScope] = useQueryState("show", parseAsStringLiteral(SCOPES).withDefault("mine"));
  const { papers: mine, missing } = useMyExams();
  const coming = whatsComing(dates, mine, useNow());
  const doubts = (
    <>
      <MissingPapers missing={missing} />
      {exams.length > 0 && <CourseQuestions />}
    </>
  );
  // A doubt about May's papers does not stand between a student and February's test.
  const arePapersNext = coming.slice(0, 2).some((each) => "paper" in each);
  const showsAll = scope === "all" && exams.length > 0;

  function show(option: typeof scope): void {
    void setScope(option);
    // The buttons stand under my list, and over everyone's.
    scrollTo({ top: 0 });
  }

  return (
    <>
      <NextUp coming={coming} />
      {coming.length === 0 && mine.length > 0 && (
        <p className="bg-deep rounded-2xl px-4 py-3 text-xl font-extrabold">Your exams are over</p>
      )}
      {coming.length + exams.length === 0 && !own?.tasks && !published.error && (
        <EmptyState icon={GraduationCap} title="No exams yet" text="Add the date sheet to see yours." />
      )}
      {arePapersNext && doubts}
      {!showsAll && (
        <>
          {exams.length > 0 && mine.length === 0 && (
            <p className="font-semibold">None of your subjects is on the date sheet. Look under “All”.</p>
          )}
          <MyList coming={coming} mine={mine} onEdit={onEdit} />
        </>
      )}
      {!arePapersNext && doubts}
      {exams.length > 0 && (
        <div role="group" aria-label="Exams to show" className="flex flex-wrap gap-1.5 print:hidden">
          {SCOPES.map((option) => (
            <Chip key={option} pressed={option === scope} onClick={() => show(option)}>
              {option === "mine" ? `Mine (${mine.length})` : `All (${exams.length})`}
            </Chip>
          ))}
        </div>
      )}
      {showsAll && <AllExams mine={mine} onEdit={onEdit} />}
    </>
  );
}

const ExamDialog = dynamic(() => import("./exam-dialog"), { ssr: false });

export function Exams() {
  const { exams, loading } = useDates();
  const [editing, setEditing] = useState<{ exam: ShownExam | null } | null>(null);
  const add = (
    <Button icon={Plus} aria-haspopup="dialog" disabled={loading} onClick={() => setEditing({ exam: null })}>
      Add an exam
    </Button>
  );
  return (
    <DatesPage title="Exams" part="exams" action={add}>
      {loading && exams.length === 0 ? (
        <Loading label="Loading the exams" />
      ) : (
        <Schedule onEdit={(exam) => setEditing({ exam })} />
      )}
      {editing && <ExamDialog exam={editing.exam} onClose={() => setEditing(null)} />}
    </DatesPage>
  );
}
