import { Disclosure } from "@/components/ui/disclosure";
import { useSettings } from "@/context/use-settings";
import { formatDate } from "@/lib/calendar/date";
import type { ExamChanges } from "@/lib/calendar/merge-exams";
import { groupBy } from "@/lib/common/group-by";
import type { Exam } from "@/lib/model/dates";
import { formatSpan, formatTime } from "@/lib/model/time";

/** One student's papers are shown at once; a whole institute's stay folded. */
const FEW_EXAMS = 20;

/** The papers that were read, by sitting, and what saving them would change. */
export function UnderstoodExams({ exams, changes }: { exams: Exam[]; changes: ExamChanges }) {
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
