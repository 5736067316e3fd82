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

const DueSoon = dynamic(() => import("@/components/tasks/due-soon"), { ssr: false });

/** More would push the day's classes off a phone's screen. */
const MOST_TASKS = 2;

/** The tasks of the next seven days. Their lines have their room before their code has loaded. */
export function DueSoonIfAny() {
  const [tasks = [], inAWeek] = [useDates().own?.tasks, addDays(useNow().date, 7)];
  const ids = tasks.flatMap(({ id, date, done }) => (!done && date <= inAWeek ? id : []));
  const count = Math.min(ids.length, MOST_TASKS);
  if (count === 0) return null;
  return (
    <section aria-label="Due soon" className="mb-1 print:hidden" style={{ height: `${count * 2.25}rem` }}>
      <DueSoon ids={ids} count={count} />
    </section>
  );
}
