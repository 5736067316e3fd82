import { ChevronLeft, ChevronRight } from "lucide-react";
import { useState } from "react";
import { Badge } from "@/components/ui/badge";
import { Button, IconButton } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { useSettings } from "@/context/user-context";
import { saveMarks, settleSwap, wholeDay } from "@/lib/attendance/register";
import { groupBy } from "@/lib/common/lists";
import { countOf } from "@/lib/common/words";
import { MARKS, type Mark } from "@/lib/model/attendance";
import { TYPE_NAMES } from "@/lib/model/entry";
import { formatTime } from "@/lib/model/time";
import { formatDate, weekdayOf } from "@/lib/model/date";
import { timetableDayOn } from "@/lib/schedule/calendar/term-dates";
import { MarkButtons, whyNoMark } from "./mark-buttons";
import type { AttendanceDialogProps, TermAttendance } from "./use-attendance";

const WHOLE_DAY: Record<Mark, string> = {
  present: "All present",
  absent: "All absent",
  "not held": "None held",
};

/** For each day that was marked and then given another weekday's timetable. */
export function SwapQuestions({ attendance: { lessons, dates, change } }: { attendance: TermAttendance }) {
  const disputes = groupBy(
    lessons.filter(({ disputed }) => disputed),
    ({ date }) => date,
  );
  return [...disputes].map(([date, disputed]) => {
    const [marked, now] = [
      disputed.find(({ gone }) => gone)?.day ?? weekdayOf(date),
      timetableDayOn(dates, date),
    ];
    const answer = (day: string) => (
      <Button
        onClick={() =>
          change(`${day}'s classes were held`, (register) => settleSwap(register, disputed, day === marked))
        }
      >
        {day}&apos;s{day === marked && ", as I marked"}
      </Button>
    );
    return (
      <Notice
        key={date}
        kind="warning"
        title={`${formatDate(date, "weekday")} now follows ${now}'s timetable. Which classes were held?`}
        actions={
          <>
            {answer(marked)}
            {answer(now)}
          </>
        }
      />
    );
  });
}

/** The classes of one day to mark: the latest day that had any, or an earlier one. */
function DayMarks({ attendance }: { attendance: TermAttendance }) {
  const { now, lessons, subjects, change } = attendance;
  const { clock } = useSettings();
  const today = now.date;
  const [picked, setPicked] = useState<string | null>(null);
  const days = [
    ...new Set(lessons.flatMap(({ date, cancelled }) => (cancelled || date > today ? [] : date))),
  ];
  const day = days.find((date) => date === picked) ?? days.at(-1);
  if (!day) return <p className="text-muted">Classes haven&apos;t started yet.</p>;

  const ofDay = lessons.filter(({ date }) => date === day);
  const markable = ofDay.filter((lesson) => whyNoMark(lesson, attendance) === null);
  const unmarked = subjects.flatMap((subject) => subject.unmarked).filter(({ date }) => date !== day);
  const latestUnmarked = days.findLast((date) => unmarked.some((lesson) => lesson.date === date));
  const [earlier, later] = [days[days.indexOf(day) - 1], days[days.indexOf(day) + 1]];

  function markDay(mark: Mark): void {
    const marked = wholeDay(markable, mark).map((lesson) => ({ ...lesson, mark }));
    change(`Marked ${countOf(marked.length, "class", "classes")} ${mark}`, (register) =>
      saveMarks(register, marked),
    );
  }

  return (
    // Tall on every day, so that the arrows stay under the finger.
    <div className="min-h-[75dvh] space-y-3">
      <div className="flex items-center gap-1">
        <h3 aria-live="polite" className="mr-auto text-lg font-bold">
          {day === today ? "Today" : formatDate(day, "weekday")}
        </h3>
        <IconButton
          icon={ChevronLeft}
          label="Earlier day"
          disabled={!earlier}
          onClick={() => setPicked(earlier!)}
        />
        <IconButton
          icon={ChevronRight}
          label="Later day"
          disabled={!later}
          onClick={() => setPicked(later!)}
        />
      </div>
      {wholeDay(markable, "not held").length > 1 && (
        <div className="flex flex-wrap gap-1.5 *:grow *:px-2">
          {MARKS.map((mark) => (
            <Button key={mark} onClick={() => markDay(mark)}>
              {WHOLE_DAY[mark]}
            </Button>
          ))}
        </div>
      )}
      <ul className="divide-line divide-y">
        {ofDay.map((lesson) => {
          const what = `${TYPE_NAMES[lesson.type]}, ${formatTime(lesson.start, clock)}`;
          return (
            <li key={`${lesson.key} ${lesson.gone && lesson.markedIn}`} className="space-y-1.5 py-2.5">
              <p className="min-w-0 wrap-anywhere">
                <span className="font-semibold">{lesson.name}</span>{" "}
                <span className="text-muted text-sm whitespace-nowrap">{what}</span>{" "}
                {lesson.remark && <Badge>{lesson.remark}</Badge>}
                {lesson.undecided && <Badge>May not be your group</Badge>}
                {lesson.markedOn && <Badge>Marked on {formatDate(lesson.markedOn, "weekday")}</Badge>}
                {lesson.gone && <Badge>No longer in your timetable</Badge>}
              </p>
              <MarkButtons lesson={lesson} label={`${lesson.name}, ${what}`} attendance={attendance} />
            </li>
          );
        })}
      </ul>
      {latestUnmarked && (
        <Button className="w-full" onClick={() => setPicked(latestUnmarked)}>
          {unmarked.length} more to mark: go to {formatDate(latestUnmarked, "short")}
        </Button>
      )}
    </div>
  );
}

export function DayMarksDialog({ attendance, onClose }: AttendanceDialogProps) {
  return (
    <Dialog title="Mark attendance" onClose={onClose}>
      <DayMarks attendance={attendance} />
    </Dialog>
  );
}
