import { AppLink } from "@/components/ui/app-link";
import { buttonClass } from "@/components/ui/button";
import { useNow } from "@/context/user-context";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";
import { DayMarks, MarkButtons } from "./day-marks";
import { useAttendance } from "./use-attendance";

/** Marking away from the Attendance page: in a class's detail, or under the week. */
export default function QuickMarks({ entry }: { entry?: DatedEntry }) {
  const { attendance } = useAttendance();
  const today = useNow().date;
  if (!attendance) return null;
  if (entry) {
    const lesson = attendance.lessons.find(
      ({ key, date, gone }) => !gone && key === entry.key && date === entry.date,
    );
    if (!lesson || lesson.cancelled || lesson.date > today) return null;
    return <MarkButtons lesson={lesson} label="Attendance" attendance={attendance} />;
  }
  return (
    <div data-live className="max-w-3xl">
      <DayMarks attendance={attendance}>
        <AppLink to="/attendance" className={buttonClass()}>
          How many can I miss?
        </AppLink>
      </DayMarks>
    </div>
  );
}
