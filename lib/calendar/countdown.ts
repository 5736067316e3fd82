import type { Exam } from "@/lib/model/dates";
import { formatDuration, toMinutes } from "@/lib/model/time";
import { daysBetween } from "./date";
import { examSpan } from "./exams";
import type { IndiaNow } from "./india-time";

/** For today or a later date. */
export function inDays(today: string, date: string): string {
  const days = daysBetween(today, date);
  return ["Today", "Tomorrow"][days] ?? `In ${days} days`;
}

/** Null once the exam is over. */
export function countdown(exam: Exam, now: Pick<IndiaNow, "date" | "time">): string | null {
  if (exam.date !== now.date) return exam.date > now.date ? inDays(now.date, exam.date) : null;
  if (now.time < exam.start) return `In ${formatDuration(toMinutes(exam.start) - toMinutes(now.time))}`;
  return now.time < examSpan(exam).end ? "On now" : null;
}
