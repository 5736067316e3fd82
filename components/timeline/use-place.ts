import { createSerializer, throttle, useQueryStates } from "nuqs";
import { createParser, parseAsArrayOf, parseAsString, parseAsStringLiteral } from "nuqs/server";
import type { ComponentProps } from "react";
import { useMedia } from "@/components/ui/use-media";
import { TYPING_THROTTLE_MS } from "@/context/use-address-bar";
import { useLink, useNow, useSettings } from "@/context/user-context";
import { hostPath } from "@/lib/common/host";
import { COLORS } from "@/lib/model/entry";
import { dateSchema } from "@/lib/model/time";
import type { DateRange } from "@/lib/schedule/calendar/date";
import { KINDS, rangeOf, titleOf, VIEWS, type Filter, type View } from "@/lib/schedule/timeline/agenda";
import { announce } from "@/lib/student/tab/dispatch";

// This century only: stepping on from the year 9999 would give something that is no date.
const parseAsDate = createParser({
  parse: (text) => (text.startsWith("20") && dateSchema.safeParse(text).success ? text : null),
  serialize: String,
});

/** A bad value reads as none. No view means the screen's usual one, and no date means today. */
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
  /** True where the server could not know the view: CSS then shows a phone one day of the week. */
  byScreen: boolean;
  date: string;
  range: DateRange;
  filter: Filter;
  go: (target: Target) => void;
  /** For an anchor, so that it works without JavaScript and in a new tab. */
  linkTo: (target: Target) => Pick<ComponentProps<"a">, "href" | "onClick">;
  changeFilter: (change: Partial<Filter>) => void;
}

const PHONE = "(width < 40rem)";
const serialize = createSerializer(timelineParsers);

export function usePlace(): Place {
  const [params, setParams] = useQueryStates(timelineParsers);
  const here = useLink().href("/timeline");
  const { firstDay } = useSettings();
  const today = useNow().date;
  const isPhone = useMedia(PHONE);
  const usualView = isPhone ? "day" : "week";
  const [view, date] = [params.view ?? usualView, params.date ?? today];

  const paramsAt = (target: Target) => {
    const next = { view, date, ...target };
    return { view: next.view === usualView ? null : next.view, date: next.date === today ? null : next.date };
  };

  function go(target: Target): void {
    const next = { view, date, ...target };
    // Back leaves a view, and does not retrace every swipe within it.
    void setParams(paramsAt(next), { history: next.view === view ? "replace" : "push" });
    announce(titleOf(next.view, rangeOf(next.view, next.date, firstDay)));
  }

  return {
    view,
    byScreen: isPhone === null && params.view === null,
    date,
    range: rangeOf(view, date, firstDay),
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
