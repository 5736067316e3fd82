// What is said of a student's edits loads only for one who has some.
import dynamic from "next/dynamic";
import { useDates, useNow, useSettings, useWeek } from "@/context/user-context";
import { addDays } from "@/lib/model/date";
import { countEdits } from "@/lib/model/edits";
import { weeksInDoubt } from "@/lib/model/class-dates";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";

const ChangedDates = dynamic(() => import("@/components/changes/changed-dates"), { ssr: false });

/** The list of changes to single dates, which loads only for a student who has one. */
export function ChangedDatesIfAny() {
  return useWeek().edits.dated.length > 0 && <ChangedDates />;
}

const QuickMarks = dynamic(() => import("@/components/attendance/quick-marks"), { ssr: false });

/** The marks of one class. They load only for a student who has turned attendance on. */
export function AttendanceIfKept(props: { entry: DatedEntry; onCard?: boolean }) {
  const { attendance } = useSettings();
  const { owner, pending } = useWeek();
  return attendance && owner.kind === "mine" && !pending && <QuickMarks {...props} />;
}

/** A slim row below a class's card: its subject's percentage, and Present or Absent once it has begun. */
export function CardAttendance({ entry }: { entry: DatedEntry }) {
  return <AttendanceIfKept entry={entry} onCard />;
}

const LostEdits = dynamic(() => import("@/components/notices/lost-edits"), { ssr: false });
const DeletedClasses = dynamic(() => import("@/components/notices/deleted-classes"), { ssr: false });
const ClearEdits = dynamic(() => import("@/components/notices/clear-edits"), { ssr: false });

export function LostEditsIfAny() {
  const { orphans, pending } = useWeek();
  return orphans.length > 0 && !pending && <LostEdits />;
}

const WhichWeekNotice = dynamic(() => import("@/components/notices/which-week-notice"), { ssr: false });

export function WhichWeekIfUnsaid() {
  const { entries, pending } = useWeek();
  return entries.some(weeksInDoubt) && !pending && <WhichWeekNotice />;
}

export function DeletedClassesIfAny() {
  return useWeek().deleted.length > 0 && <DeletedClasses />;
}

export function ClearEditsIfAny() {
  return countEdits(useWeek().edits) > 0 && <ClearEdits />;
}

/** More would push the day's classes off a phone's screen. */
const MOST_TASKS = 2;
const SOON_DAYS = 7;

/** How many tasks may be due soon. One that is due at a class has the `date` on which it was set, so it may be later. */
function useMostDueSoon(): number {
  const [tasks = [], lastDay] = [useDates().own?.tasks, addDays(useNow().date, SOON_DAYS)];
  return tasks.filter(({ date, done }) => !done && date <= lastDay).length;
}

function RoomForTasks() {
  return <div className="mb-1" style={{ height: `${Math.min(useMostDueSoon(), MOST_TASKS) * 2.25}rem` }} />;
}

const DueSoon = dynamic(() => import("@/components/tasks/due-soon"), { ssr: false, loading: RoomForTasks });

export function DueSoonIfAny() {
  return useMostDueSoon() > 0 && <DueSoon days={SOON_DAYS} most={MOST_TASKS} />;
}
