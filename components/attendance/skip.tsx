import clsx from "clsx";
import { X } from "lucide-react";
import { useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Disclosure } from "@/components/ui/disclosure";
import { Chip, TextField } from "@/components/ui/field";
import {
  describeOutlook,
  formatWholePercent,
  nextCheckpoints,
  outlookOf,
  withUnmarkedAttended,
} from "@/lib/attendance/outlook";
import { daysToCome, verdictOf, type Loss, type Verdict } from "@/lib/attendance/skipping";
import { idOfSubject } from "@/lib/attendance/subjects";
import { parseIfValid } from "@/lib/common/format";
import { countOf } from "@/lib/common/words";
import { dateSchema } from "@/lib/model/time";
import {
  addDays,
  dayOfMonth,
  daysBetween,
  formatDate,
  formatDateRange,
  startOfMonth,
  weekdayOf,
  type DateRange,
} from "@/lib/model/date";
import type { AttendanceDialogProps, TermAttendance } from "./use-attendance";

const ANSWERS: Record<Verdict["answer"], { word: string; color: string }> = {
  yes: { word: "Yes", color: "teal" },
  no: { word: "No", color: "rose" },
  unknown: { word: "Can't tell yet", color: "amber" },
};
/** Two teaching weeks. */
const DAYS_OFFERED = 12;

const wholeDay = (date: string): DateRange => ({ from: date, to: date });

function nameOfDay(date: string, { now, lessons }: TermAttendance): string {
  const away = daysBetween(now.date, date);
  if (away > 0) return away === 1 ? "tomorrow" : away < 7 ? weekdayOf(date) : formatDate(date, "weekday");
  const hasStarted = lessons.some((each) => each.date === date && !each.cancelled && each.start <= now.time);
  return hasStarted ? "the rest of today" : "today";
}

/** The answer for the next day that has classes, before it is asked. */
export function SkipNextDay({
  attendance,
  onOtherDays,
}: {
  attendance: TermAttendance;
  onOtherDays: () => void;
}) {
  const { subjects, rules } = attendance;
  const [day] = daysToCome(subjects);
  if (!day) return null;
  const { answer, reason } = verdictOf(subjects, rules.threshold, [wholeDay(day)]);
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      data-color={ANSWERS[answer].color}
      className="bg-tint block w-full rounded-2xl px-3.5 py-2.5 text-left text-sm wrap-anywhere"
      onClick={onOtherDays}
    >
      <span className="block text-base font-bold">
        Skip {nameOfDay(day, attendance)}? <span className="text-tone">{ANSWERS[answer].word}.</span>
      </span>{" "}
      {reason}. <span className="text-tone font-semibold whitespace-nowrap underline">Other days</span>
    </button>
  );
}

function LossRow({ loss, children }: { loss: Loss; children: string }) {
  const { subject, missed, lowest } = loss;
  return (
    <li className="py-2 text-sm">
      <p className="flex flex-wrap justify-between gap-x-3 text-base font-bold">
        {subject.shortName}{" "}
        <span className="tabular-nums">
          <span className="text-muted text-sm font-normal">
            {subject.held > 0 && `${formatWholePercent(subject)} to `}
          </span>
          {formatWholePercent(lowest)}
        </span>
      </p>{" "}
      <p className="text-muted">
        You miss {countOf(missed, "class", "classes")}. {children}
      </p>
    </li>
  );
}

function Answer({ attendance, skip }: { attendance: TermAttendance; skip: DateRange[] }) {
  const { now, dates, subjects, rules } = attendance;
  const { threshold } = rules;
  const { answer, reason, inDanger, unknown, safe } = verdictOf(subjects, threshold, skip);

  function afterDanger({ subject, toRecover }: Loss): string {
    if (toRecover === null) return `You can't get back to ${threshold}% this term.`;
    const atBest = withUnmarkedAttended(subject);
    const failed = nextCheckpoints(dates, now.date).filter(
      ({ date }) => outlookOf(atBest, threshold, { skip, until: date }).canMiss === null,
    );
    return [
      toRecover > 0 && `Attend the next ${toRecover} to get back to ${threshold}%.`,
      ...failed.map(
        ({ name, date }) =>
          `Under ${threshold}% at the ${name.toLowerCase()} on ${formatDate(date, "short")}.`,
      ),
      subject.unmarked.length > 0 && "That is if you were in its unmarked classes.",
    ]
      .filter(Boolean)
      .join(" ");
  }

  return (
    <>
      <p data-color={ANSWERS[answer].color} className="bg-tint rounded-2xl px-3.5 py-2.5 wrap-anywhere">
        <strong className="text-tone block text-2xl font-extrabold">{ANSWERS[answer].word}.</strong> {reason}.
      </p>
      {inDanger.length + unknown.length > 0 && (
        <ul aria-label="In danger" className="divide-line divide-y">
          {inDanger.map((loss) => (
            <LossRow key={idOfSubject(loss.subject)} loss={loss}>
              {afterDanger(loss)}
            </LossRow>
          ))}
          {unknown.map(({ subject, needs }) => (
            <li
              key={idOfSubject(subject)}
              className="flex flex-wrap items-baseline justify-between gap-x-3 py-2"
            >
              <span className="font-bold">{subject.shortName}</span>{" "}
              <span className="text-muted text-sm">{needs}</span>
            </li>
          ))}
        </ul>
      )}
      {safe.length > 0 && (
        <Disclosure title={`${countOf(safe.length, "subject is", "subjects are")} safe`}>
          <ul className="divide-line divide-y">
            {safe.map((loss) => (
              <LossRow key={idOfSubject(loss.subject)} loss={loss}>
                {`${describeOutlook(outlookOf(loss.subject, threshold, { skip }), threshold)}.`}
              </LossRow>
            ))}
          </ul>
          <p className="text-muted">If you attend all the rest. Unmarked classes count as missed.</p>
        </Disclosure>
      )}
    </>
  );
}

function problemOf({ from, to }: DateRange, today: string): string | null {
  if (!parseIfValid(dateSchema, from) || !parseIfValid(dateSchema, to)) return "Choose both days.";
  if (from < today) return "Choose today or a later day.";
  return to < from ? "The last day is before the first." : null;
}

function RangeFields({ today, onAdd }: { today: string; onAdd: (range: DateRange) => void }) {
  const [range, setRange] = useState(wholeDay(addDays(today, 1)));
  const problem = problemOf(range, today);
  return (
    <Disclosure title="A longer or later break">
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(8rem,100%),1fr))] gap-2">
        <TextField
          label="From"
          type="date"
          min={today}
          value={range.from}
          onText={(from) =>
            setRange({ from, to: range.to === range.from || from > range.to ? from : range.to })
          }
        />
        <TextField
          label="To"
          type="date"
          min={range.from}
          value={range.to}
          error={problem}
          onText={(to) => setRange({ ...range, to })}
        />
      </div>
      <Button className="w-full" disabled={problem !== null} onClick={() => onAdd(range)}>
        Skip these days
      </Button>
    </Disclosure>
  );
}

export function SkipDialog({ attendance, onClose }: AttendanceDialogProps) {
  const [days, setDays] = useState<string[]>([]);
  const [breaks, setBreaks] = useState<DateRange[]>([]);
  const skip = [...days.map(wholeDay), ...breaks];
  const without = (range: DateRange) =>
    breaks.filter(({ from, to }) => from !== range.from || to !== range.to);
  return (
    <Dialog title="Can I skip…" onClose={onClose}>
      {/* Tall from the start, so that a longer answer does not move the days from under the finger. */}
      <div className="min-h-[calc(90dvh-5rem)] space-y-3 sm:min-h-[min(90dvh-6rem,36rem)]">
        <div
          role="group"
          aria-label="Days to skip"
          className="grid grid-cols-[repeat(auto-fill,minmax(max(min(2.5rem,28%),14%),1fr))] gap-1.5"
        >
          {daysToCome(attendance.subjects)
            .slice(0, DAYS_OFFERED)
            .map((date) => (
              <Chip
                key={date}
                pressed={days.includes(date)}
                aria-label={formatDate(date, "weekday")}
                className="min-w-0! flex-col gap-0! px-0! leading-tight"
                onClick={() =>
                  setDays(days.includes(date) ? days.filter((day) => day !== date) : [...days, date])
                }
              >
                <span className="text-xs">{weekdayOf(date).slice(0, 3)}</span>{" "}
                {startOfMonth(date) <= attendance.now.date ? (
                  dayOfMonth(date)
                ) : (
                  <span className="text-xs leading-[1.1rem]">{formatDate(date, "short")}</span>
                )}
              </Chip>
            ))}
        </div>
        <div className={clsx("flex flex-wrap gap-1.5", breaks.length === 0 && "hidden")}>
          {breaks.map((range) => (
            <Button
              key={range.from + range.to}
              icon={X}
              variant="primary"
              aria-label={`Do not skip ${formatDateRange(range, "short")}`}
              onClick={() => setBreaks(without(range))}
            >
              {formatDateRange(range, "short")}
            </Button>
          ))}
        </div>
        <div aria-live="polite" className="space-y-2">
          {skip.length > 0 ? (
            <Answer attendance={attendance} skip={skip} />
          ) : (
            <p className="text-muted py-4 text-center">Tap the days you want off.</p>
          )}
        </div>
        <RangeFields today={attendance.now.date} onAdd={(range) => setBreaks([...without(range), range])} />
      </div>
    </Dialog>
  );
}
