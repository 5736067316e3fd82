import { ChevronLeft, ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button, IconButton } from "@/components/ui/button";
import { Chip } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";
import { useNow, useSettings } from "@/context/user-context";
import type { Lesson } from "@/lib/attendance/lessons";
import { saveMarks, settleSwap, wholeDay } from "@/lib/attendance/register";
import { isInFigure } from "@/lib/attendance/subjects";
import { groupBy } from "@/lib/common/lists";
import { countOf } from "@/lib/common/words";
import { MARKS, type Mark } from "@/lib/model/attendance";
import { TYPE_NAMES } from "@/lib/model/entry";
import { formatTime } from "@/lib/model/time";
import { formatDate, weekdayOf } from "@/lib/schedule/calendar/date";
import { timetableDayOn } from "@/lib/schedule/calendar/term-dates";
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

const WHOLE_DAY: Record<Mark, string> = {
  present: "All present",
  absent: "All absent",
  "not held": "None held",
};

/** For each day that was marked and then given another weekday's timetable. */
function SwapQuestions({ attendance: { lessons, dates, change } }: { attendance: TermAttendance }) {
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
export function DayMarks({ attendance, children }: { attendance: TermAttendance; children?: ReactNode }) {
  const { lessons, subjects, register, change } = attendance;
  const { clock } = useSettings();
  const today = useNow().date;
  const [picked, setPicked] = useState<string | null>(null);
  const days = [
    ...new Set(lessons.flatMap(({ date, cancelled }) => (cancelled || date > today ? [] : date))),
  ];
  const day = days.find((date) => date === picked) ?? days.at(-1);
  if (!day) return null;

  const ofDay = lessons.filter(({ date }) => date === day);
  const markable = ofDay.filter((lesson) => !isInFigure(lesson, register.figures));
  const unmarked = subjects.flatMap((subject) => subject.unmarked).filter(({ date }) => date !== day);
  const latestUnmarked = days.findLast((date) => unmarked.some((lesson) => lesson.date === date));
  const [earlier, later] = [days[days.indexOf(day) - 1], days[days.indexOf(day) + 1]];

  function markDay(mark: Mark): void {
    const marked = wholeDay(markable, mark).map((lesson) => ({ ...lesson, mark }));
    change(`Marked ${countOf(marked.length, "class", "classes")} ${mark}`, (now) => saveMarks(now, marked));
  }

  return (
    <Panel aria-label="Mark attendance" className="space-y-3 print:hidden">
      <div className="flex items-center gap-1">
        <h2 aria-live="polite" className="mr-auto text-lg font-bold">
          Attendance, {day === today ? "today" : formatDate(day, "weekday")}
        </h2>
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
      <SwapQuestions attendance={attendance} />
      {wholeDay(markable, "not held").length > 1 && (
        <div className="flex gap-1.5 *:grow *:px-2">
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
            <li
              key={`${lesson.key} ${lesson.gone && lesson.markedIn}`}
              className="grid items-center gap-x-4 gap-y-1.5 py-2.5 sm:grid-cols-2"
            >
              <p className="min-w-0 wrap-anywhere">
                <span className="font-semibold">{lesson.name}</span>{" "}
                <span className="text-muted text-sm whitespace-nowrap">{what}</span>{" "}
                {lesson.remark && <Badge>{lesson.remark}</Badge>}
                {lesson.undecided && <Badge>One of several groups</Badge>}
                {lesson.markedOn && <Badge>Marked on {formatDate(lesson.markedOn, "weekday")}</Badge>}
                {lesson.gone && <Badge>No longer in your timetable</Badge>}
              </p>
              <MarkButtons lesson={lesson} label={`${lesson.name}, ${what}`} attendance={attendance} />
            </li>
          );
        })}
      </ul>
      <div className="flex flex-wrap gap-2 *:grow empty:hidden">
        {latestUnmarked && (
          <Button onClick={() => setPicked(latestUnmarked)}>
            {unmarked.length} unmarked on other days: go to {formatDate(latestUnmarked, "short")}
          </Button>
        )}
        {children}
      </div>
    </Panel>
  );
}
