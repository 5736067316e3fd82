import type { ReactNode } from "react";
import { useDates, useNow, useSettings } from "@/context/user-context";
import { countOf, dotted } from "@/lib/common/words";
import type { Closure } from "@/lib/model/dates";
import { courseCase } from "@/lib/reading/names/ordinary-case";
import { formatDate, formatDateRange } from "@/lib/model/date";
import { countdown, examClashes, examPlace, examTime, inDays } from "@/lib/schedule/calendar/exams";
import { roundsWithoutPapers, type MyExam } from "@/lib/schedule/calendar/my-exams";
import { examRoundOn } from "@/lib/schedule/calendar/term-dates";
import type { Coming } from "@/lib/schedule/calendar/whats-coming";

/** "Mon 26 Jan", or "9–14 Feb". */
export const daysOf = (period: Closure): string =>
  period.from === period.to ? formatDate(period.from, "weekday") : formatDateRange(period, "short");

export const whenOf = ({ from, to }: Closure, today: string): string =>
  from > today ? inDays(today, from) : from === to ? "Today" : "On now";

/** Why a test week shows no paper. Null for a day off, and while that is not known. */
export function useWhyNoPapers(period: Closure): string | null {
  const { dates, exams, published, loading } = useDates();
  if (period.kind !== "exams" || loading || published.error) return null;
  const isAwaited = roundsWithoutPapers(dates, exams, period.from).includes(period);
  return isAwaited ? "No date sheet yet" : "None of your subjects is on its date sheet";
}

interface AnswerProps {
  label: string;
  /** Stands above it, in place of the label. */
  kicker?: string;
  when: string | null;
  what: string;
  details: string;
  footer: ReactNode;
}

function Answer({ label, kicker = label, when, what, details, footer }: AnswerProps) {
  return (
    <section aria-label={label} className="bg-accent text-on-accent rounded-2xl px-4 py-3 wrap-anywhere">
      <p className="text-xs font-bold">{kicker}</p>{" "}
      <p className="text-[min(2.5rem,12vw)] leading-tight font-extrabold tracking-tight">{when}</p>{" "}
      <p className="text-[min(1.125rem,8vw)] leading-snug font-bold">{what}</p>{" "}
      <p className="text-sm">{details}</p>{" "}
      {footer && <p className="border-on-accent/30 mt-2 border-t pt-2 text-sm font-semibold">{footer}</p>}
    </section>
  );
}

function NextPaper({ paper, left }: { paper: MyExam; left: MyExam[] }) {
  const [{ dates }, { clock }, now] = [useDates(), useSettings(), useNow()];
  const clashing = left.filter((exam) => examClashes(exam, left).length > 0);
  return (
    <Answer
      label="Next exam"
      kicker={dotted("Next exam", examRoundOn(dates, paper.date))}
      when={countdown(paper, now)}
      what={courseCase(paper.name)}
      details={dotted(formatDate(paper.date, "weekday"), examTime(paper, clock), examPlace(paper))}
      footer={dotted(
        `${countOf(left.length, "paper")} to go`,
        clashing.length > 0 && `${clashing.length} of them clash`,
      )}
    />
  );
}

function NextPeriod({ period, later }: { period: Closure; later: Coming[] }) {
  const today = useNow().date;
  const whyNoPapers = useWhyNoPapers(period);
  const isTest = period.kind === "exams";
  const exam = later.find((each) => "paper" in each || each.period.kind === "exams");
  const examName = exam && ("paper" in exam ? `${courseCase(exam.paper.name)} exam` : exam.period.name);
  return (
    <Answer
      label={isTest ? "Next exam" : "Next holiday"}
      kicker={period.from <= today ? (isTest ? "Exams" : "No classes") : undefined}
      when={whenOf(period, today)}
      what={period.name}
      details={daysOf(period)}
      footer={
        isTest
          ? whyNoPapers && (
              <>
                {whyNoPapers}.{" "}
                <button type="button" className="min-h-6 underline print:hidden" onClick={goToAdding}>
                  Add yours
                </button>
              </>
            )
          : exam && `${examName}: ${inDays(today, exam.date).toLowerCase()}`
      }
    />
  );
}

const goToAdding = () => document.querySelector<HTMLElement>("#add button")?.focus();

/** The first of what is coming, large. */
export function NextUp({ coming: [next, ...later] }: { coming: Coming[] }) {
  if (!next) return null;
  if ("period" in next) return <NextPeriod period={next.period} later={later} />;
  const left = [next, ...later].flatMap((each) => ("paper" in each ? each.paper : []));
  return <NextPaper paper={next.paper} left={left} />;
}
