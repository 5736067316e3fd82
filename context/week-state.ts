import { useEffect, useEffectEvent, useMemo, useState } from "react";
import type { TermDates } from "@/lib/model/dates";
import { EMPTY_LINK, type Link } from "@/lib/model/link";
import type { BaseWeek } from "@/lib/model/week";
import { datesOfSheet } from "@/lib/schedule/calendar/term-dates";
import { applyEdits, type EditedSchedule } from "@/lib/schedule/edits/apply-edits";
import { makeBase, type OpenSheet } from "@/lib/schedule/week/base-week";
import {
  chooseWeek,
  datesAtHand,
  weekLoadedKey,
  weekWithoutSheet,
  type ChosenWeek,
} from "@/lib/student/session/choose-week";
import type { Session } from "@/lib/student/session/session";
import type { KnownRef } from "@/lib/student/sheets/known-sheets";
import { keyOfRef, loadCatalog, loadPlan } from "@/lib/student/sheets/load-sheet";
import { dispatch } from "@/lib/student/tab/dispatch";
import type { LinkState, Rendered } from "./link-state";
import { usePublishedCalendar, type PublishedCalendar } from "./published-calendar";
import { useLoaded, type Loaded } from "./use-loaded";

/** The base week, and the usual week from now on, with its edits. For classes on dates, ask `useTermEntries`. */
export interface WeekState extends Omit<ChosenWeek, "source">, EditedSchedule {
  /** True while `base` is still the week that was shown before. */
  pending: boolean;
  /** The link's catalog and plan. A week that came without its sheet has none. */
  sheet: Loaded<OpenSheet>;
}

/** A batch of undefined is not yet chosen. The catalog loads meanwhile, so that choosing one costs one request. */
function useOpenSheet(ref: KnownRef | null, batch: string | null | undefined): Loaded<OpenSheet> {
  const catalog = useLoaded(ref && keyOfRef(ref), () => loadCatalog(ref!));
  const plan = useLoaded(ref && batch !== undefined ? `${keyOfRef(ref)}/${batch}` : null, () =>
    loadPlan(ref!, batch ?? null),
  );
  return useMemo(
    () => ({
      value:
        ref && catalog.value && plan.value
          ? {
              ref,
              origin: ref.sheet.dropped ? "dropped" : "published",
              catalog: catalog.value,
              plan: plan.value,
            }
          : null,
      error: catalog.error ?? plan.error,
      retry: () => [catalog, plan].forEach((part) => part.error && part.retry()),
    }),
    [ref, catalog, plan],
  );
}

function useDatesOfSheet(
  calendar: PublishedCalendar["value"],
  { campus, year }: Pick<Link, "campus" | "year">,
): TermDates | null {
  return useMemo(() => calendar && datesOfSheet(calendar, { campus, year }), [calendar, campus, year]);
}

function useWeekFromSheet(
  sheet: OpenSheet | null,
  { link, refs }: LinkState,
  dates: TermDates | null,
): BaseWeek | null {
  return useMemo(() => sheet && makeBase(sheet, link, refs, dates), [sheet, link, refs, dates]);
}

/** Tells the session of each new week, so that it can be stored. */
function useWeekLoaded(session: Session, base: BaseWeek | null): void {
  const key = weekLoadedKey(session, base);
  const asked = session.address.link;
  const tell = useEffectEvent(() => base && dispatch({ type: "weekLoaded", asked, base }));
  useEffect(() => {
    // After the paint: storing renders again, which would lengthen the wait after a tap.
    const timer = setTimeout(tellOnce);
    // A busy phone may leave the page before any timer has run.
    addEventListener("pagehide", tellOnce);
    function cancel(): void {
      clearTimeout(timer);
      removeEventListener("pagehide", tellOnce);
    }
    function tellOnce(): void {
      cancel();
      tell();
    }
    return cancel;
  }, [key]);
}

/** Loads what the link needs, and lets `chooseWeek` pick. Also gives the term's published dates and exams. */
export function useWeekState(
  session: Session,
  linkState: LinkState,
  rendered: Rendered,
): [WeekState, PublishedCalendar] {
  const { ready, refs, search, publishedTerms } = linkState;
  const sheets = { refs, search, rendered };
  const whole = weekWithoutSheet(session, sheets)?.base;
  const ref = ready && !whole ? search.ref : null;
  const sheet = useOpenSheet(ref, search.fault ? undefined : search.batch);
  const term = (ready ? whole?.link.term : null) ?? ref?.term.id ?? null;
  const published = usePublishedCalendar(publishedTerms.find(({ id }) => id === term));
  const place = whole?.link ?? ref?.sheet ?? EMPTY_LINK;
  const loaded = useDatesOfSheet(published.value, place);
  const dates = published.value ? loaded : datesAtHand(session, sheets, { ...place, term });
  const fromSheet = useWeekFromSheet(sheet.value, linkState, dates);

  const [previous, setPrevious] = useState<BaseWeek | null>(null);
  const chosen = chooseWeek(session, sheets, { fromSheet, failed: sheet.error !== null, previous });
  const {
    base,
    edits,
    isEarlierChoice,
    owner: { kind, id },
  } = chosen;
  const pending = chosen.source === "previous";
  if (base !== previous) setPrevious(base);
  useWeekLoaded(session, ready && !pending ? base : null);

  const owner = useMemo(() => ({ kind, id }), [kind, id]);
  const classes = base?.week.classes;
  const schedule = useMemo(() => applyEdits(classes ?? [], edits), [classes, edits]);
  const week = useMemo(
    () => ({ base, owner, edits, isEarlierChoice, pending, sheet, ...schedule }),
    [base, owner, edits, isEarlierChoice, pending, sheet, schedule],
  );
  return [week, published];
}
