import type { Exam } from "@/lib/model/dates";
import { bySitting } from "./exams";

/** T1, T2 and the finals come as separate schedules and add up; a new one replaces those in its own span of days. */
export function mergeExams(known: readonly Exam[], added: readonly Exam[]): Exam[] {
  const days = added.map((exam) => exam.date).sort();
  const [first = "", last = ""] = [days[0], days.at(-1)];
  return [...known.filter(({ date }) => date < first || date > last), ...added].sort(bySitting);
}
