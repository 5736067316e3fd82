import { Chip } from "@/components/ui/chip";
import type { Lesson } from "@/lib/attendance/lessons";
import { saveMarks } from "@/lib/attendance/register";
import { isInFigure } from "@/lib/attendance/subjects";
import { MARKS, type Mark } from "@/lib/model/attendance";
import type { TermAttendance } from "./use-attendance";

const NAMES: Record<Mark, string> = { present: "Present", absent: "Absent", "not held": "Not held" };

interface MarkButtonsProps {
  lesson: Lesson;
  label: string;
  attendance: TermAttendance;
}

/** One tap marks the class, and a second takes the mark away. */
export function MarkButtons({ lesson, label, attendance: { register, change } }: MarkButtonsProps) {
  if (lesson.cancelled) return <p className="text-muted text-sm">Not counted: {lesson.cancelled}</p>;
  if (isInFigure(lesson, register.figures))
    return <p className="text-muted text-sm">Counted in the portal&apos;s figure</p>;
  if (lesson.disputed && !lesson.mark)
    return <p className="text-muted text-sm">Not counted until you say which classes were held</p>;
  const set = (mark: Mark | null) =>
    change(
      mark ? `Marked ${lesson.name} ${mark}` : `Unmarked ${lesson.name}`,
      (now) => saveMarks(now, [{ ...lesson, mark }]),
      true,
    );
  return (
    <div role="group" aria-label={label} className="flex gap-1.5 *:grow">
      {MARKS.map((mark) => (
        <Chip
          key={mark}
          pressed={lesson.mark === mark}
          onClick={() => set(lesson.mark === mark ? null : mark)}
        >
          {NAMES[mark]}
        </Chip>
      ))}
    </div>
  );
}
