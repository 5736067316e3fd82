import { useNow } from "@/context/use-now";
import { inDays } from "@/lib/calendar/countdown";
import { formatDate } from "@/lib/calendar/date";
import { sittingOf } from "@/lib/calendar/exams";
import type { MyExam } from "@/lib/calendar/my-exams";
import type { ShownExam } from "@/lib/calendar/own-exams";
import { groupBy } from "@/lib/common/group-by";
import { ExamCard } from "./exam-card";

interface ExamDaysProps {
  exams: readonly ShownExam[];
  mine: readonly MyExam[];
  showsAll: boolean;
  onEdit: (exam: ShownExam) => void;
}

export function ExamDays({ exams, mine, showsAll, onEdit }: ExamDaysProps) {
  const today = useNow().date;
  return [...groupBy(exams, ({ date }) => date)].map(([date, ofDay]) => {
    return (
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
    );
  });
}
