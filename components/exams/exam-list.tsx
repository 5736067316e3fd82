import { Pencil, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { useNow, useSettings } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import { dotted } from "@/lib/common/words";
import type { Closure } from "@/lib/model/dates";
import { courseCase } from "@/lib/reading/names/ordinary-case";
import { formatDate } from "@/lib/model/date";
import { examClashes, examPlace, examTime, inDays, sittingOf } from "@/lib/schedule/calendar/exams";
import { doubtsAbout, type MyExam } from "@/lib/schedule/calendar/my-exams";
import type { ShownExam } from "@/lib/schedule/calendar/own-exams";
import { daysOf, useWhyNoPapers, whenOf } from "./next-up";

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
      className={`flex gap-2 rounded-2xl border py-2 pr-1 pl-3.5 ${own ? "bg-tint border-tone/15" : "bg-surface border-line"}`}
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

function PeriodRow({ period, today }: { period: Closure; today: string }) {
  const whyNoPapers = useWhyNoPapers(period);
  return (
    <p
      data-color={period.kind === "exams" ? "amber" : "teal"}
      className="bg-tint border-tone/15 flex flex-wrap items-center justify-between gap-x-3 rounded-2xl border px-3.5 py-2"
    >
      <span className="min-w-0 flex-1 basis-40 wrap-anywhere">
        <span className="block leading-snug font-bold">{period.name}</span>{" "}
        <span className="text-muted block text-sm">
          {dotted(daysOf(period), period.kind === "exams" ? whyNoPapers : "No classes")}
        </span>
      </span>{" "}
      <span className="text-tone text-sm font-semibold">{whenOf(period, today)}</span>
    </p>
  );
}

interface ExamListProps {
  exams: readonly ShownExam[];
  /** Holidays and test weeks, which stand among the papers by their dates. */
  periods?: readonly Closure[];
  /** So do these rows, such as tasks. */
  others?: readonly { date: string; row: ReactNode }[];
  mine: readonly MyExam[];
  showsAll?: boolean;
  onEdit: (exam: ShownExam) => void;
}

export function ExamList({
  exams,
  periods = [],
  others = [],
  mine,
  showsAll = false,
  onEdit,
}: ExamListProps) {
  const today = useNow().date;
  const days = [...groupBy(exams, ({ date }) => date)].map(([date, ofDay]) => ({
    date,
    row: (
      <section key={date} className="space-y-1 pt-1">
        <div className="flex flex-wrap items-baseline justify-between gap-x-3 px-1">
          <h2 className="font-bold">{formatDate(date, "weekday")}</h2>
          <p className="text-muted text-sm">{date < today ? "Over" : inDays(today, date)}</p>
        </div>
        <ul className="space-y-1.5">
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
    ),
  }));
  const closed = periods.map((period, at) => ({
    date: period.from,
    row: <PeriodRow key={at} period={period} today={today} />,
  }));
  return (
    <div className="space-y-2 empty:hidden">
      {[...days, ...closed, ...others].sort((a, b) => a.date.localeCompare(b.date)).map(({ row }) => row)}
    </div>
  );
}
