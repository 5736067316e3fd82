import { createSerializer, throttle, useQueryStates } from "nuqs";
import { useSyncExternalStore, type ComponentProps } from "react";
import { TYPING_THROTTLE_MS } from "@/context/use-address-bar";
import { useNow } from "@/context/use-now";
import { useSettings } from "@/context/use-settings";
import { useLink } from "@/context/user-context";
import type { DateRange } from "@/lib/calendar/date";
import { hostPath } from "@/lib/common/host";
import { announce } from "@/lib/tab/toast";
import type { Filter } from "@/lib/timeline/agenda-filter";
import { rangeOf, titleOf, type View } from "@/lib/timeline/views";
import { timelineParsers } from "./params";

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

function onScreenChange(listener: () => void): () => void {
  const media = matchMedia(PHONE);
  media.addEventListener("change", listener);
  return () => media.removeEventListener("change", listener);
}

export function usePlace(): Place {
  const [params, setParams] = useQueryStates(timelineParsers);
  const here = useLink().href("/timeline");
  const { firstDay } = useSettings();
  const today = useNow().date;
  const isPhone = useSyncExternalStore(
    onScreenChange,
    () => matchMedia(PHONE).matches,
    () => null,
  );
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
