import type { Exam, OwnExam } from "@/lib/model/dates";
import {
  formatSpan,
  formatTime,
  LAST_MINUTE,
  overlaps,
  toMinutes,
  toTime,
  type Clock,
  type Span,
} from "@/lib/model/time";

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
  return [room, seat && `Seat ${seat}`].filter(Boolean).join(" · ");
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
