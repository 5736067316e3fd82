import type { Exam } from "@/lib/model/dates";
import { formatDuration, toMinutes } from "@/lib/model/time";
import { daysBetween } from "./date";
import type { IndiaNow } from "./india-time";

/** For today or a later date. */
export function inDays(today: string, date: string): string {
  const days = daysBetween(today, date);
  return ["Today", "Tomorrow"][days] ?? `In ${days} days`;
}

type Now = Pick<IndiaNow, "date" | "time">;

/** No paper is longer. One that has no end is shown as begun for so long, and never as ended. */
const LONGEST_PAPER_MINUTES = 180;

export function mayBeUnderWay({ date, start, end }: Exam, now: Now): boolean {
  if (date !== now.date || now.time < start) return false;
  return end ? now.time < end : toMinutes(now.time) - toMinutes(start) < LONGEST_PAPER_MINUTES;
}

/** Null once the exam is known to be over. */
export function countdown(exam: Exam, now: Now): string | null {
  if (exam.date !== now.date) return exam.date > now.date ? inDays(now.date, exam.date) : null;
  if (now.time < exam.start) return `In ${formatDuration(toMinutes(exam.start) - toMinutes(now.time))}`;
  if (!exam.end) return "Today";
  return now.time < exam.end ? "On now" : null;
}

/** The papers that are under way or to come. The term's last stays all through its day, where it has no end. */
export function papersLeft<Paper extends Exam>(papers: readonly Paper[], now: Now): Paper[] {
  const left = papers.filter(
    (exam) => mayBeUnderWay(exam, now) || exam.date + exam.start > now.date + now.time,
  );
  return left.length > 0 ? left : papers.filter((exam) => countdown(exam, now)).slice(-1);
}
