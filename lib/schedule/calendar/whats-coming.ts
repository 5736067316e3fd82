// The Exams page's one list: my papers, the test weeks that have none of them, and the days off.
import type { Closure, TermDates } from "@/lib/model/dates";
import { contains, eachDate, type Moment } from "@/lib/model/date";
import { papersLeft } from "./exams";
import type { MyExam } from "./my-exams";
import { closureOn } from "./term-dates";

export type Coming = { date: string } & ({ paper: MyExam } | { period: Closure });

/** The calendar's days off and test weeks, and the holidays that notices announce. */
function periodsLeft(dates: TermDates | null, today: string): Closure[] {
  const announced = (dates?.notices ?? []).flatMap(({ kind, note, from, to }) =>
    kind === "holiday" ? { kind, name: note || "Holiday", from, to } : [],
  );
  const left = [...(dates?.closures ?? []), ...announced]
    // A notice such as "follows Monday" opens a day that the calendar had closed.
    .filter(({ from, to }) => eachDate(from, to).some((date) => date >= today && closureOn(dates, date)))
    .sort((a, b) => a.from.localeCompare(b.from) || b.to.localeCompare(a.to));
  // Holi within the mid-semester break is no further day off.
  return left.filter(
    ({ kind, to }, at) =>
      kind === "exams" || !left.slice(0, at).some((other) => other.kind !== "exams" && to <= other.to),
  );
}

/** What is on or still to come, the soonest first. A test week gives way to my papers in it. */
export function whatsComing(dates: TermDates | null, papers: readonly MyExam[], now: Moment): Coming[] {
  const left = papersLeft(papers, now);
  // One paper that I typed says nothing of the rest of its week, once it is over.
  const standIns = papers.filter((paper) => left.includes(paper) || !paper.typed || paper.was);
  const periods = periodsLeft(dates, now.date).filter(
    (period) => period.kind !== "exams" || !standIns.some(({ date }) => contains(period, date)),
  );
  return [
    ...left.map((paper) => ({ date: paper.date, paper })),
    ...periods.map((period) => ({ date: period.from < now.date ? now.date : period.from, period })),
  ].sort((a, b) => a.date.localeCompare(b.date));
}
