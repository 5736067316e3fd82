import { createSerializer, throttle, useQueryStates } from "nuqs";
import { createParser, parseAsArrayOf, parseAsString, parseAsStringLiteral } from "nuqs/server";
import type { ComponentProps } from "react";
import { useMyExams } from "@/components/exams/use-my-exams";
import { TYPING_THROTTLE_MS } from "@/context/use-address-bar";
import { useDates, useLink, useNow, useSettings } from "@/context/user-context";
import { hostPath } from "@/lib/common/host";
import { COLORS } from "@/lib/model/entry";
import { dateSchema } from "@/lib/model/time";
import { contains, weekdayOf, type DateRange } from "@/lib/model/date";
import { phaseOf } from "@/lib/schedule/calendar/term-phase";
import {
  KINDS,
  rangeOf,
  titleOf,
  VIEWS,
  wayIntoTerm,
  type Filter,
  type View,
} from "@/lib/schedule/timeline/agenda";
import { announce } from "@/lib/student/tab/dispatch";

// This century only: stepping on from the year 9999 would give something that is no date.
const parseAsDate = createParser({
  parse: (text) => (text.startsWith("20") && dateSchema.safeParse(text).success ? text : null),
  serialize: String,
});

/** A bad value reads as none. No view means the week, and no date means today. */
const timelineParsers = {
  view: parseAsStringLiteral(VIEWS),
  date: parseAsDate,
  q: parseAsString.withDefault(""),
  type: parseAsArrayOf(parseAsStringLiteral(KINDS)).withDefault([]),
  room: parseAsString.withDefault(""),
  color: parseAsArrayOf(parseAsStringLiteral(COLORS)).withDefault([]),
};

interface Target {
  view?: View;
  date?: string;
}

/** Where in time the page is, and what it shows of it. */
export interface Place {
  view: View;
  date: string;
  range: DateRange;
  /** The week of `date`. */
  week: DateRange;
  /** Between terms, this week stands for any week of the term, and names no date. */
  isUsual: boolean;
  /** The nearest day of teaching, where the range is outside the term. */
  wayIntoTerm: string | null;
  filter: Filter;
  go: (target: Target) => void;
  /** For an anchor, so that it works without JavaScript and in a new tab. */
  linkTo: (target: Target) => Pick<ComponentProps<"a">, "href" | "onClick">;
  changeFilter: (change: Partial<Filter>) => void;
}

const serialize = createSerializer(timelineParsers);

export function usePlace(): Place {
  const [params, setParams] = useQueryStates(timelineParsers);
  const here = useLink().href("/timeline");
  const settings = useSettings();
  const { term, dates } = useDates();
  const { papers } = useMyExams();
  const today = useNow().date;
  // On a Sunday, "Mon" means tomorrow. So the week begins today, and still has today's own events.
  const firstDay = weekdayOf(today) === "Sunday" ? "Sunday" : settings.firstDay;
  const [view, date] = [params.view ?? "week", params.date ?? today];
  const [range, week] = [rangeOf(view, date, firstDay), rangeOf("week", date, firstDay)];
  const isBeforeTerm = (wayIntoTerm(term, dates, week) ?? "") > today;
  // In the week in which a term begins, its first classes are shown on their dates.
  const isBetweenTerms = isBeforeTerm || phaseOf(term, dates, papers, today) === "over";
  const isUsual = isBetweenTerms && (view === "day" || view === "week") && contains(week, today);

  const paramsAt = (target: Target) => {
    const next = { view, date, ...target };
    return { view: next.view === "week" ? null : next.view, date: next.date === today ? null : next.date };
  };

  function go(target: Target): void {
    const next = { view, date, ...target };
    // Back leaves a view, and does not retrace every swipe within it.
    void setParams(paramsAt(next), { history: next.view === view ? "replace" : "push" });
    announce(titleOf(next.view, rangeOf(next.view, next.date, firstDay)));
  }

  return {
    view,
    date,
    range,
    week,
    isUsual,
    wayIntoTerm: wayIntoTerm(term, dates, isUsual ? { from: today, to: today } : range),
    filter: params,
    go,
    linkTo: (target) => ({
      href: serialize(hostPath(here), { ...params, ...paramsAt(target) }),
      onClick(event) {
        if (event.metaKey || event.ctrlKey || event.shiftKey) return;
        event.preventDefault();
        go(target);
      },
    }),
    changeFilter: (change) =>
      void setParams(change, change.q ? { limitUrlUpdates: throttle(TYPING_THROTTLE_MS) } : {}),
  };
}
