import { Chip } from "@/components/ui/field";
import { isAssumed } from "@/lib/attendance/assumed";
import { hasBegun, isExpected, type Lesson } from "@/lib/attendance/lessons";
import { saveMarks } from "@/lib/attendance/register";
import { isInFigure } from "@/lib/attendance/subjects";
import { MARKS, type Mark } from "@/lib/model/attendance";
import type { TermAttendance } from "./use-attendance";

export const MARK_NAMES: Record<Mark, string> = {
  present: "Present",
  absent: "Absent",
  "not held": "Not held",
};

/** Why the class takes no mark. Null where it does. */
export function whyNoMark(lesson: Lesson, { now, register }: TermAttendance): string | null {
  if (lesson.cancelled) return `Not counted: ${lesson.cancelled}`;
  if (isInFigure(lesson, register.figures)) return "Already in the portal's figure";
  if (lesson.mark) return null;
  if (lesson.disputed) return "Not counted until you say which classes were held";
  return hasBegun(lesson, now) ? null : "Still to come";
}

export const isAssumedPresent = (lesson: Lesson, { rules }: TermAttendance): boolean =>
  !lesson.mark && isExpected(lesson) && isAssumed(rules, lesson);

/** One tap marks the class, and a second takes the mark away. */
export function toggleMark(lesson: Lesson, tapped: Mark, { change }: TermAttendance): void {
  const mark = lesson.mark === tapped ? null : tapped;
  change(
    mark ? `Marked ${lesson.name} ${mark}` : `Unmarked ${lesson.name}`,
    (register) => saveMarks(register, [{ ...lesson, mark }]),
    true,
  );
}

interface MarkButtonsProps {
  lesson: Lesson;
  label: string;
  attendance: TermAttendance;
}

export function MarkButtons({ lesson, label, attendance }: MarkButtonsProps) {
  const why = whyNoMark(lesson, attendance);
  if (why) return <p className="text-muted text-sm">{why}</p>;
  const isAssumedHere = isAssumedPresent(lesson, attendance);
  return (
    <div role="group" aria-label={label} className="flex flex-wrap gap-1.5 *:grow">
      {MARKS.map((mark) => (
        <Chip key={mark} pressed={lesson.mark === mark} onClick={() => toggleMark(lesson, mark, attendance)}>
          {MARK_NAMES[mark]}
          {mark === "present" && isAssumedHere && (
            <span className="text-muted text-xs font-normal"> (assumed)</span>
          )}
        </Chip>
      ))}
    </div>
  );
}
