import { Coffee, GraduationCap, Plus } from "lucide-react";
import { openEditor } from "@/components/entry/open-entry";
import { CardAttendance } from "@/components/schedule/on-demand";
import { AppLink } from "@/components/ui/app-link";
import { Glyph } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { useNow, useSettings } from "@/context/user-context";
import { DAYS, formatDuration } from "@/lib/model/time";
import { courseCase } from "@/lib/reading/names/ordinary-case";
import { formatDate, weekdayOf } from "@/lib/schedule/calendar/date";
import { examPlace, examTime, sittingOf } from "@/lib/schedule/calendar/exams";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";
import { doubtsAbout, type MyExam } from "@/lib/schedule/calendar/my-exams";
import { findClashes, gapsBefore } from "@/lib/schedule/week/clashes";
import { ClassCard } from "./class-card";
import type { CardDrag } from "./week-cards";

/** A day's papers, above its classes. Each leads to the Exams page, where it can be corrected. */
function DayExams({ exams }: { exams: readonly MyExam[] }) {
  const { clock } = useSettings();
  return exams.map((exam) => (
    <AppLink
      key={sittingOf(exam)}
      to="/exams"
      data-color="amber"
      className="bg-tint border-tone mb-2 block rounded-2xl border px-4 py-3 text-sm wrap-anywhere"
    >
      <span className="flex items-center justify-between gap-x-2">
        <span className="text-muted font-medium tabular-nums">{examTime(exam, clock)}</span>{" "}
        <span className="text-tone inline-flex items-center gap-1 text-xs font-bold">
          <Glyph icon={GraduationCap} className="size-3.5" />
          Exam
        </span>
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

export function DayColumn({ date, entries, exams, closed, remarks, guessed, drag, onOpen }: DayColumnProps) {
  const { clock } = useSettings();
  const now = useNow();
  const day = weekdayOf(date);
  const isToday = date === now.date;
  const clashing = findClashes(entries);
  const gaps = gapsBefore(entries);

  return (
    <section
      aria-label={day}
      data-day={DAYS.indexOf(day)}
      className="painted-apart outline-accent min-w-0 rounded-2xl outline-offset-4 data-over:outline-2"
      {...drag.target(date)}
    >
      <div data-day-heading className="mb-1.5 flex items-center gap-2">
        <h2 className="text-lg font-bold">{day}</h2>
        <span data-live className="text-muted text-sm">
          {formatDate(date, "short")}
        </span>
        {isToday && (
          <span data-live className="bg-accent text-on-accent rounded-full px-2 py-0.5 text-xs font-bold">
            Today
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
      {closed && (
        <p data-live className="text-highlight mb-2 text-sm font-semibold">
          No classes: {closed}
        </p>
      )}
      {remarks.map((remark) => (
        <p key={remark} data-live className="text-highlight mb-2 text-sm font-semibold wrap-anywhere">
          {remark}
        </p>
      ))}
      <DayExams exams={exams} />
      {entries.length + exams.length === 0 && (
        <p className="border-line text-muted rounded-2xl border border-dashed px-4 py-8 text-center text-sm">
          Nothing on. The day is yours.
        </p>
      )}
      <ol className="space-y-1.5 sm:space-y-2">
        {entries.map((entry, at) => (
          <li key={entry.key}>
            {gaps[at] && !closed ? (
              <p className="text-muted after:bg-line -mt-1 mb-0.5 sm:mt-0 sm:mb-2 flex items-center gap-2 pl-2 text-xs font-medium after:h-px after:flex-1">
                <Glyph icon={Coffee} className="size-3.5" />
                {formatDuration(gaps[at])} free
              </p>
            ) : null}
            <div {...drag.source(entry)}>
              <ClassCard
                entry={entry}
                clock={clock}
                clashes={clashing.has(entry)}
                guessed={guessed.includes(entry.key)}
                isOn={isToday && !entry.cancelled && entry.start <= now.time && now.time < entry.end}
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
