import clsx from "clsx";
import { Plus } from "lucide-react";
import { openEditor } from "@/components/entry/open-entry";
import { CardAttendance } from "@/components/schedule/on-demand";
import { AppLink } from "@/components/ui/app-link";
import { IconButton } from "@/components/ui/button";
import { useNow, useSettings } from "@/context/user-context";
import { DAYS, formatDuration } from "@/lib/model/time";
import { courseCase } from "@/lib/reading/names/ordinary-case";
import { formatDate, weekdayOf } from "@/lib/model/date";
import { examPlace, examSpan, examTime, sittingOf } from "@/lib/schedule/calendar/exams";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";
import { doubtsAbout, type MyExam } from "@/lib/schedule/calendar/my-exams";
import { findClashes, gapsBefore } from "@/lib/schedule/week/clashes";
import { ClassCard } from "./class-card";
import type { CardDrag } from "./use-card-drag";

/** A day's papers, above its classes. Each leads to the Exams page, where it can be corrected. */
function DayExams({ exams }: { exams: readonly MyExam[] }) {
  const { clock } = useSettings();
  return exams.map((exam) => (
    <AppLink
      key={sittingOf(exam)}
      to="/exams"
      data-color="amber"
      data-end={examSpan(exam).end}
      className="bg-tint border-tone mb-1.5 block rounded-xl border px-3 py-2 text-sm wrap-anywhere"
    >
      <span className="flex items-center justify-between gap-x-2">
        <span className="text-muted font-medium tabular-nums">{examTime(exam, clock)}</span>{" "}
        <span className="text-tone text-xs font-bold">Exam</span>
      </span>{" "}
      <span className="block text-base leading-snug font-bold">{courseCase(exam.name)}</span>{" "}
      <span className="block font-semibold">{examPlace(exam)}</span>{" "}
      <span className="text-muted block italic">{exam.note}</span>{" "}
      <span className="text-tone block font-semibold">{doubtsAbout(exam).join(". ")}</span>
    </AppLink>
  ));
}

interface DayColumnProps {
  date: string;
  /** It stands for any such weekday, and names no date. */
  isUsual: boolean;
  entries: DatedEntry[];
  exams: MyExam[];
  /** Why the day has no classes. */
  closed: string | null;
  /** What else sets the day apart: a swap, a notice, another revision. */
  remarks: string[];
  /** The keys of the entries that rest on a guess. */
  guessed: string[];
  drag: CardDrag;
  onOpen: (entry: DatedEntry) => void;
}

export function DayColumn({
  date,
  isUsual,
  entries,
  exams,
  closed,
  remarks,
  guessed,
  drag,
  onOpen,
}: DayColumnProps) {
  const { clock } = useSettings();
  const now = useNow();
  const day = weekdayOf(date);
  const clashing = findClashes(entries);
  const gaps = gapsBefore(entries);

  function stateOf({ start, end, cancelled }: DatedEntry) {
    if (isUsual) return null;
    if (date + end <= now.date + now.time) return "past";
    return date === now.date && start <= now.time && !cancelled ? "on" : "to come";
  }

  return (
    <section
      aria-label={day}
      data-day={DAYS.indexOf(day)}
      className="painted-apart outline-accent min-w-0 rounded-2xl outline-offset-4 data-over:outline-2"
      {...drag.target(date)}
    >
      <div data-day-heading className="flex items-center gap-x-1.5">
        <h2 className="min-w-0 truncate font-bold">{day}</h2>
        {!isUsual && (
          <span
            data-live
            className={clsx(
              "text-xs whitespace-nowrap",
              date === now.date ? "text-accent font-bold" : "text-muted",
            )}
          >
            {date === now.date ? "Today" : formatDate(date, "short")}
          </span>
        )}
        <IconButton
          data-needs-script
          icon={Plus}
          label={`Add an event on ${day}`}
          className="ml-auto"
          onClick={() => openEditor({ day, date })}
        />
      </div>
      {[
        ...(closed ? [closed.startsWith("Classes ") ? closed : `No classes: ${closed}`] : []),
        ...remarks,
      ].map((line) => (
        <p key={line} data-live className="text-highlight mb-1.5 px-1 text-sm font-semibold wrap-anywhere">
          {line}
        </p>
      ))}
      <DayExams exams={exams} />
      {entries.length + exams.length === 0 && !closed && (
        <p className="text-muted px-1 text-sm">No classes</p>
      )}
      <ol className="space-y-1.5">
        {entries.map((entry, at) => (
          <li key={entry.key}>
            {gaps[at] && !closed ? (
              <p className="text-muted -mt-1 mb-0.5 pl-3.5 text-xs">{formatDuration(gaps[at])} free</p>
            ) : null}
            <div {...drag.source(entry)}>
              <ClassCard
                entry={entry}
                clock={clock}
                clashes={clashing.has(entry)}
                guessed={guessed.includes(entry.key)}
                state={stateOf(entry)}
                onOpen={onOpen}
              />
            </div>
            <CardAttendance entry={entry} />
          </li>
        ))}
      </ol>
    </section>
  );
}
