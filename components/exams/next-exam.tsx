import { Panel } from "@/components/ui/panel";
import { useNow } from "@/context/use-now";
import { useSettings } from "@/context/use-readable";
import { useDates } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import type { OwnExam } from "@/lib/model/dates";
import { courseCase } from "@/lib/reading/names/ordinary-case";
import { countdown, inDays, papersLeft } from "@/lib/schedule/calendar/countdown";
import { formatDate, formatDateRange } from "@/lib/schedule/calendar/date";
import { examClashes, examPlace, examTime } from "@/lib/schedule/calendar/exams";
import { roundsWithoutPapers } from "@/lib/schedule/calendar/rounds";
import { examRoundOn } from "@/lib/schedule/calendar/term-dates";

export function NextExam({ mine }: { mine: readonly OwnExam[] }) {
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
