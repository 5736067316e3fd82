import { Disclosure } from "@/components/ui/disclosure";
import { formatDate, formatDateRange } from "@/lib/calendar/date";
import type { ExamChanges } from "@/lib/calendar/merge-exams";
import { countOf } from "@/lib/common/words";
import type { DatesOfTerm } from "@/lib/documents/read-dates-file";
import { PeriodList } from "./period-list";
import { UnderstoodExams } from "./understood-exams";

interface UnderstoodTermProps extends Omit<DatesOfTerm, "term"> {
  changes: ExamChanges;
}

/** What was read of one term, for the student to check. */
export function UnderstoodTerm({ dates, exams, changes }: UnderstoodTermProps) {
  const [first, last] = [exams[0], exams.at(-1)];
  const facts = [
    ["Classes", dates && formatDateRange({ from: dates.firstDay, to: dates.lastDay })],
    ["First-years start", dates?.firstYearsFirstDay && formatDate(dates.firstYearsFirstDay)],
    [countOf(exams.length, "exam"), first && last && formatDateRange({ from: first.date, to: last.date })],
  ].filter(([, value]) => value);
  return (
    <>
      <dl className="flex flex-wrap gap-2">
        {facts.map(([name, value]) => (
          <div key={name} className="bg-raised grow rounded-2xl px-4 py-3">
            <dt className="text-muted text-sm">{name}</dt>
            <dd className="text-lg font-bold">{value}</dd>
          </div>
        ))}
      </dl>
      {exams.length > 0 && <UnderstoodExams exams={exams} changes={changes} />}
      {dates && (
        <>
          <Disclosure open title={`${countOf(dates.closures.length, "date")} without classes`}>
            <PeriodList periods={dates.closures} />
          </Disclosure>
          <Disclosure title={`${countOf(dates.events.length, "other date")}, when classes go on`}>
            <PeriodList periods={dates.events.map((event) => ({ ...event, kind: "event" }))} />
          </Disclosure>
        </>
      )}
    </>
  );
}
