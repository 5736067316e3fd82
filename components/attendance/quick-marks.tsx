import clsx from "clsx";
import { hasBegun, type Lesson } from "@/lib/attendance/lessons";
import { formatWholePercent, meets } from "@/lib/attendance/outlook";
import { adviceOf, caveatOf } from "@/lib/attendance/standing";
import { subjectOfLesson, type Subject } from "@/lib/attendance/subjects";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";
import { isAssumedPresent, MARK_NAMES, MarkButtons, toggleMark, whyNoMark } from "./mark-buttons";
import { SharedAttendance } from "./shared-attendance";
import type { TermAttendance } from "./use-attendance";

interface MarksProps {
  lesson: Lesson;
  subject: Subject;
  attendance: TermAttendance;
}

const PRESSED = { present: "bg-teal text-on-accent", absent: "bg-danger text-on-accent" };

function CardMarks({ lesson, subject, attendance }: MarksProps) {
  const takesMark = whyNoMark(lesson, attendance) === null;
  const isUnder = !meets(subject, attendance.rules.threshold);
  if (!takesMark && subject.held === 0) return null;
  const isAssumed = isAssumedPresent(lesson, attendance);
  return (
    <div
      data-live
      role="group"
      aria-label={`Attendance, ${subject.shortName}`}
      className={clsx(
        "flex flex-wrap items-center gap-x-0.5 pl-1.5 text-xs print:hidden",
        takesMark ? "min-h-8" : "min-h-5",
      )}
    >
      <p className="text-muted flex flex-1 flex-wrap items-baseline gap-x-1 leading-3.5">
        {subject.held > 0 && (
          <span className={clsx("font-bold tabular-nums", isUnder ? "text-danger" : "text-ink")}>
            {formatWholePercent(subject)}
          </span>
        )}{" "}
        {caveatOf(subject) ?? (!takesMark && "attendance")}{" "}
        {lesson.mark === "not held" && <span>Not held</span>}
      </p>
      {takesMark && (
        <span className="flex flex-wrap gap-x-1">
          {(["present", "absent"] as const).map((mark) => (
            <button
              key={mark}
              type="button"
              aria-pressed={lesson.mark === mark}
              aria-label={isAssumed && mark === "present" ? "Present (assumed)" : undefined}
              className="group/mark min-h-8 rounded-full font-semibold -outline-offset-2"
              onClick={() => toggleMark(lesson, mark, attendance)}
            >
              <span
                className={clsx(
                  "block rounded-full border px-1.5 py-1 transition-colors",
                  lesson.mark === mark ? PRESSED[mark] : "group-hover/mark:bg-deep bg-raised",
                  isAssumed && mark === "present"
                    ? "border-teal text-teal border-dashed"
                    : "border-transparent",
                )}
              >
                {MARK_NAMES[mark]}
              </span>
            </button>
          ))}
        </span>
      )}
    </div>
  );
}

function DetailMarks({ lesson, subject, attendance }: MarksProps) {
  const { now, rules } = attendance;
  const caveat = caveatOf(subject);
  return (
    <div className="space-y-1.5">
      {subject.held > 0 && (
        <p className="text-sm">
          <span className={clsx("font-bold", !meets(subject, rules.threshold) && "text-danger")}>
            Attendance {formatWholePercent(subject)}
          </span>
          {caveat && ` (${caveat})`} · {adviceOf(subject, rules.threshold).short}
        </p>
      )}
      {(lesson.mark || hasBegun(lesson, now)) && (
        <MarkButtons lesson={lesson} label="Attendance" attendance={attendance} />
      )}
    </div>
  );
}

/** Marking away from the Attendance page: below a class's card, or in its detail. */
export default function QuickMarks({ entry, onCard }: { entry: DatedEntry; onCard?: boolean }) {
  if (!entry.origin) return null;
  const Marks = onCard ? CardMarks : DetailMarks;
  return (
    <SharedAttendance>
      {(attendance) => {
        const lesson = attendance.lessons.find(
          ({ key, date, gone }) => !gone && date === entry.date && key === entry.key,
        );
        const subject = lesson && !lesson.cancelled && subjectOfLesson(attendance.subjects, lesson);
        return subject && <Marks lesson={lesson} subject={subject} attendance={attendance} />;
      }}
    </SharedAttendance>
  );
}
