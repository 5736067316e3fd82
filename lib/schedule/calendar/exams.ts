import { dotted } from "@/lib/common/words";
import type { Exam, OwnExam } from "@/lib/model/dates";
import {
  formatDuration,
  formatSpan,
  formatTime,
  LAST_MINUTE,
  overlaps,
  toMinutes,
  toTime,
  type Clock,
  type Span,
} from "@/lib/model/time";
import { daysBetween, type Moment } from "@/lib/model/date";

/** For today or a later date. */
export function inDays(today: string, date: string): string {
  const days = daysBetween(today, date);
  return ["Today", "Tomorrow"][days] ?? `In ${days} days`;
}

/** No paper is longer. One that has no end is shown as begun for so long, and never as ended. */
const LONGEST_PAPER_MINUTES = 180;

/** In minutes from midnight. */
export function latestEnd({ start, end }: Pick<Exam, "start" | "end">): number {
  return end ? toMinutes(end) : toMinutes(start) + LONGEST_PAPER_MINUTES;
}

export function mayBeUnderWay(exam: Exam, now: Moment): boolean {
  return exam.date === now.date && exam.start <= now.time && toMinutes(now.time) < latestEnd(exam);
}

/** Null once the exam is known to be over. */
export function countdown(exam: Exam, now: Moment): string | null {
  if (exam.date !== now.date) return exam.date > now.date ? inDays(now.date, exam.date) : null;
  if (now.time < exam.start) return `In ${formatDuration(toMinutes(exam.start) - toMinutes(now.time))}`;
  if (!exam.end) return "Today";
  return now.time < exam.end ? "On now" : null;
}

/** The papers that are under way or to come. The term's last stays all through its day, where it has no end. */
export function papersLeft<Paper extends Exam>(papers: readonly Paper[], now: Moment): Paper[] {
  const left = papers.filter(
    (exam) => mayBeUnderWay(exam, now) || exam.date + exam.start > now.date + now.time,
  );
  return left.length > 0 ? left : papers.filter((exam) => countdown(exam, now)).slice(-1);
}

/** The shortest paper. Assuming more would make neighbouring sittings clash. */
const ASSUMED_MINUTES = 60;

export function bySitting(a: Exam, b: Exam): number {
  const [first, second] = [a.date + a.start + a.code, b.date + b.start + b.code];
  return first < second ? -1 : Number(first > second);
}

/** Tells one paper at one time from every other. */
export function sittingOf({ code, name, date, start }: Exam): string {
  return [code, name, date, start].join();
}

/** "G4 · Seat 17", as far as the student has typed them. */
export function examPlace({ room, seat }: OwnExam): string {
  return dotted(room, seat && `Seat ${seat}`);
}

export function examTime({ start, end }: Exam, clock: Clock): string {
  return end ? formatSpan({ start, end }, clock) : formatTime(start, clock);
}

export function examSpan({ start, end }: Exam): Span {
  return { start, end: end ?? toTime(Math.min(toMinutes(start) + ASSUMED_MINUTES, LAST_MINUTE)) };
}

/** The other exams of the list that are written at the same time. */
export function examClashes<E extends Exam>(exam: E, exams: readonly E[]): E[] {
  return exams.filter(
    (other) => other !== exam && other.date === exam.date && overlaps(examSpan(other), examSpan(exam)),
  );
}
