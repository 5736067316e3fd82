import clsx from "clsx";
import { CalendarOff, X } from "lucide-react";
import { useState } from "react";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { TextField } from "@/components/ui/field";
import { useNow } from "@/context/user-context";
import {
  describeOutlook,
  formatPercent,
  nameOfTypes,
  outlookOf,
  type Checkpoint,
} from "@/lib/attendance/outlook";
import type { Subject } from "@/lib/attendance/subjects";
import { parseIfValid } from "@/lib/common/format";
import { countOf } from "@/lib/common/words";
import { dateSchema } from "@/lib/model/time";
import { addDays, formatDate, formatDateRange, type DateRange } from "@/lib/schedule/calendar/date";
import type { TermAttendance } from "./use-attendance";

interface AnswerProps {
  subject: Subject;
  threshold: number;
  skip: DateRange[];
  checkpoints: Checkpoint[];
}

function Answer({ subject, threshold, skip, checkpoints }: AnswerProps) {
  if (subject.undecided) return <dd className="text-muted">Choose your group first.</dd>;
  if (subject.weeksInDoubt) return <dd className="text-muted">Say which weeks are odd first.</dd>;
  const outlook = outlookOf(subject, threshold, { skip });
  const skipped = subject.remaining.length - outlook.left;
  if (skipped === 0) return <dd className="text-muted">No class on those days.</dd>;
  const missed = `You miss ${countOf(skipped, "class", "classes")}`;
  if (subject.held === 0 && subject.unmarked.length > 0)
    return <dd className="text-muted">{missed}. Its past classes are unmarked.</dd>;
  const until = skip.reduce((last, { to }) => (to > last ? to : last), "");
  const short = checkpoints.filter(
    ({ date }) => outlookOf(subject, threshold, { skip, until: date }).canMiss === null,
  );
  return (
    <dd className={clsx(outlook.canMiss === null || short.length > 0 ? "text-danger" : "text-muted")}>
      {missed}, and are then at {formatPercent(outlookOf(subject, threshold, { skip, until }).best)}.{" "}
      {describeOutlook(outlook, threshold)}.
      {short.map(
        ({ name, date }) =>
          ` Under ${threshold}% at the ${name.toLowerCase()} on ${formatDate(date, "short")}.`,
      )}
    </dd>
  );
}

function problemOf({ from, to }: DateRange, today: string): string | null {
  if (!parseIfValid(dateSchema, from) || !parseIfValid(dateSchema, to)) return "Choose both days.";
  if (from < today) return "Choose today or a later day. Past classes are marked above.";
  return to < from ? "The last day is before the first." : null;
}

export function WhatIf({
  attendance,
  checkpoints,
}: {
  attendance: TermAttendance;
  checkpoints: Checkpoint[];
}) {
  const { subjects, rules } = attendance;
  const today = useNow().date;
  const [added, setAdded] = useState<DateRange[]>([]);
  const [range, setRange] = useState<DateRange>({ from: addDays(today, 1), to: addDays(today, 1) });
  const problem = problemOf(range, today);
  const skip = problem ? added : [...added, range];

  function addMore(): void {
    const next = addDays(range.to, 1);
    setAdded(skip);
    setRange({ from: next, to: next });
  }

  return (
    <Disclosure icon={CalendarOff} title="What if I skip these days?">
      <div className="flex flex-wrap gap-2 empty:hidden">
        {added.map((each, at) => (
          <Button
            key={at}
            icon={X}
            aria-label={`Do not skip ${formatDateRange(each, "short")}`}
            onClick={() => setAdded(added.filter((other) => other !== each))}
          >
            {formatDateRange(each, "short")}
          </Button>
        ))}
      </div>
      <div className="grid grid-cols-2 gap-3">
        <TextField
          label="From"
          type="date"
          min={today}
          value={range.from}
          onChange={({ target: { value } }) =>
            setRange({ from: value, to: range.to === range.from || value > range.to ? value : range.to })
          }
        />
        <TextField
          label="To"
          type="date"
          min={range.from}
          value={range.to}
          error={problem}
          onText={(text) => setRange({ ...range, to: text })}
        />
      </div>
      <Button variant="quiet" disabled={problem !== null} onClick={addMore}>
        And other days
      </Button>
      {skip.length > 0 && (
        <dl className="divide-line divide-y">
          {subjects.map((subject) => (
            <div key={`${subject.subjectId} ${subject.types}`} className="py-2">
              <dt className="font-semibold wrap-anywhere">
                {subject.name}, {nameOfTypes(subject.types).toLowerCase()}
              </dt>
              <Answer subject={subject} threshold={rules.threshold} skip={skip} checkpoints={checkpoints} />
            </div>
          ))}
        </dl>
      )}
      <p className="text-muted">
        This takes you to attend every other class until then, and counts unmarked ones as missed.
      </p>
    </Disclosure>
  );
}
