import { Disclosure } from "@/components/ui/disclosure";
import { useSettings } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import { countOf } from "@/lib/common/words";
import type { Exam } from "@/lib/model/dates";
import { formatSpan, formatTime } from "@/lib/model/time";
import type { DatesOfTerm } from "@/lib/reading/documents/read-dates-file";
import { formatDate, formatDateRange } from "@/lib/schedule/calendar/date";
import type { ExamChanges } from "@/lib/schedule/calendar/merge-exams";
import { PeriodList } from "./period-list";

/** One student's papers are shown at once; a whole institute's stay folded. */
const FEW_EXAMS = 20;

/** The papers that were read, by sitting, and what saving them would change. */
function UnderstoodExams({ exams, changes }: { exams: Exam[]; changes: ExamChanges }) {
  const { clock } = useSettings();
  const sittingOf = ({ date, start, end }: Exam): string =>
    `${formatDate(date, "weekday")} · ${end ? formatSpan({ start, end }, clock) : formatTime(start, clock)}`;
  const counts = Object.entries({
    new: changes.added,
    changed: changes.replaced,
    "already known": changes.unchanged,
  }).flatMap(([what, count]) => (count > 0 ? `${count} ${what}` : []));
  return (
    <Disclosure open={exams.length <= FEW_EXAMS} title={`Papers: ${counts.join(", ")}`}>
      {[...groupBy(exams, sittingOf)].map(([sitting, papers]) => (
        <div key={sitting}>
          <h3 className="text-muted font-semibold">{sitting}</h3>
          <ul>
            {papers.map(({ code, name }, index) => (
              <li key={index} className="wrap-anywhere">
                <span className="font-semibold">{name}</span>{" "}
                {code !== name && <span className="text-muted">{code}</span>}
              </li>
            ))}
          </ul>
        </div>
      ))}
    </Disclosure>
  );
}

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
