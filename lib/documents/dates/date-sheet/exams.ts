import { formatDate, weekdayOf, type DateRange } from "@/lib/calendar/date";
import { countOf } from "@/lib/common/words";
import type { Exam } from "@/lib/model/dates";
import { FULL_CODE } from "../written/codes";
import type { FoundDates } from "../written/dates";
import type { DateCell } from "../written/day-order";
import { settleDates, type Settled } from "../written/settle";
import type { FoundPaper } from "./row-papers";

/** The exam, or why the paper is left out. */
function examOf(paper: FoundPaper, days: Settled | undefined): Exam | string {
  const { code, name, date, time, weekday } = paper;
  if (paper.problem) return paper.problem;
  if (typeof date === "string" || !days) return String(date);
  if ("problem" in days) return days.problem;
  if (typeof time === "string") return time;
  if (weekday && !paper.hasOwnDate && weekday !== weekdayOf(days.from))
    return `it is listed for a ${weekday}, but the date above it is ${formatDate(days.from, "long")}`;
  return { code, name: name || code, date: days.from, ...time };
}

/** The exams among the papers. Each of the others is a note. */
export function examsOf(
  fileName: string,
  papers: FoundPaper[],
  period: DateRange | null,
  notes: string[],
): Exam[] {
  const cells = new Map<FoundDates | string, DateCell>();
  for (const { date, place, weekday, hasOwnDate } of papers) {
    if (typeof date === "string" || cells.has(date)) continue;
    // A weekday in a column of its own tells the order of day and month as well as one beside the date.
    const from = { ...date.from, weekday: date.from.weekday ?? (hasOwnDate ? weekday : null) };
    cells.set(date, { found: { ...date, from, to: from }, place, period });
  }
  const settled = settleDates(fileName, [...cells.values()], "exams", notes);
  // A paper is often listed once for each programme or room.
  const exams = new Map<string, Exam>();
  for (const paper of papers) {
    const exam = examOf(paper, settled.get(cells.get(paper.date)!));
    if (typeof exam === "string") notes.push(`${paper.place} was left out: ${exam}.`);
    else {
      const key = [exam.code || exam.name, exam.date, exam.start].join();
      const twin = exams.get(key);
      // Courses share short codes.
      const isOtherCourse =
        twin &&
        twin.name !== exam.name &&
        ![twin.name, exam.name].includes(exam.code) &&
        !FULL_CODE.test(exam.code);
      if (isOtherCourse) exams.set(`${key},${exam.name}`, exam);
      else if (!twin || twin.name === twin.code) exams.set(key, exam);
    }
  }
  const borrowers = papers.filter(({ amongMerged, hasOwnTime }) => amongMerged && !hasOwnTime);
  if (borrowers[0]) {
    notes.push(
      `${countOf(borrowers.length, "paper")} with a blank time, among merged ones, took the time above. The first: ${borrowers[0].place}.`,
    );
  }
  return [...exams.values()];
}
