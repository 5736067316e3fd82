import { Panel } from "@/components/ui/panel";
import { useNow } from "@/context/use-now";
import { useSettings } from "@/context/use-settings";
import { useDates } from "@/context/user-context";
import { countdown } from "@/lib/calendar/countdown";
import { formatDate } from "@/lib/calendar/date";
import { examClashes } from "@/lib/calendar/exams";
import { examRoundOn } from "@/lib/calendar/term-dates";
import { countOf } from "@/lib/common/words";
import type { Exam } from "@/lib/model/dates";
import { courseCase } from "@/lib/names/ordinary-case";
import { examTime } from "./exam-card";

export function NextExam({ mine }: { mine: readonly Exam[] }) {
  const { dates } = useDates();
  const { clock } = useSettings();
  const now = useNow();
  const left = mine.filter((exam) => countdown(exam, now) !== null);
  const clashing = left.filter((exam) => examClashes(exam, left).length > 0);
  const next = left[0];
  if (!next)
    return <Panel title="Your exams are over">Every paper that is listed for you is behind you.</Panel>;
  return (
    <Panel aria-label="Next exam">
      <p className="text-muted text-sm font-semibold wrap-anywhere">
        {["Next exam", examRoundOn(dates, next.date)].filter(Boolean).join(" · ")}
      </p>
      <p className="text-accent my-1 text-4xl font-extrabold tracking-tight sm:text-5xl">
        {countdown(next, now)}
      </p>
      <p className="text-lg font-bold wrap-anywhere">{courseCase(next.name)}</p>
      <p className="text-muted">
        {formatDate(next.date, "long")} · {examTime(next, clock)}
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
