"use client";

import { createContext, useContext, useEffect, useMemo, type ReactNode } from "react";
import { datesForYear } from "@/lib/calendar/term-dates";
import { applyEdits, type EditedSchedule } from "@/lib/edits/apply-edits";
import type { Exam, TermDates } from "@/lib/model/dates";
import { NO_EDITS, type Edits } from "@/lib/model/edits";
import { linkKey, linkQuery } from "@/lib/model/link";
import type { TermSummary } from "@/lib/model/summary";
import type { BaseWeek } from "@/lib/model/week";
import type { KnownRef, KnownSheet } from "@/lib/my-sheets/known-sheets";
import { draftFor } from "@/lib/storage/ownership";
import { mineStore, ownDatesStore, weekStore } from "@/lib/storage/stores";
import { visitStore, type Draft } from "@/lib/storage/visit";
import { findSheet, type SheetSearch } from "@/lib/week/find-sheet";
import { createActions, type Actions } from "./actions";
import { undoHistory } from "./history";
import { useArrival, type Arrival } from "./use-arrival";
import { useBase, type BaseState } from "./use-base";
import { RenderedAt } from "./use-now";
import { useReadable } from "./use-readable";
import { useSaving } from "./use-saving";
import { useSheetRefs } from "./use-sheet-refs";
import { useUrlLink, type CheckedLink } from "./use-url-link";

/** What the server knew when it rendered the page. */
export interface Rendered extends CheckedLink {
  at: number;
  terms: TermSummary[];
  base: BaseWeek | null;
}

export interface User extends CheckedLink, Arrival, BaseState, EditedSchedule, Actions {
  refs: KnownRef[];
  publishedTerms: TermSummary[];
  search: SheetSearch<KnownSheet>;
  edits: Edits;
  /** Set while the page shows someone else's link, unsaved. */
  draft: Draft | null;
  /** The student's own dates over the published ones, for every year. */
  termDates: TermDates | null;
  /** `termDates` as this year has them: what views and exports expand with. */
  dates: TermDates | null;
  /** Every exam of the term. */
  exams: Exam[];
  /** A path within the app, with the link's parameters. */
  href: (path: string) => string;
}

const UserContext = createContext<User | null>(null);
const NO_EXAMS: Exam[] = [];

export function useUser(): User {
  const user = useContext(UserContext);
  if (!user) throw new Error("useUser needs a UserProvider above it.");
  return user;
}

const withItsLink = (base: BaseWeek | null | undefined) => (base ? { link: base.link, base } : null);

function useEditedSchedule(base: BaseWeek | null, edits: Edits): EditedSchedule {
  const classes = base?.week.classes;
  return useMemo(() => applyEdits(classes ?? [], edits), [classes, edits]);
}

export function UserProvider({ rendered, children }: { rendered: Rendered; children: ReactNode }) {
  const { writeLink, ...url } = useUrlLink();
  const arrival = useArrival(writeLink);
  const { ready } = arrival;
  const { link, problems } = ready ? url : rendered;
  const { refs, publishedTerms } = useSheetRefs(rendered.terms);
  const search = useMemo(() => findSheet(refs, link), [refs, link]);

  const mine = useReadable(mineStore);
  const visit = useReadable(visitStore);
  const key = linkKey(link);
  const carried = visit.draft?.keys.includes(key) ? visit.draft.carried : null;
  const atHand = [
    withItsLink(carried),
    withItsLink(useReadable(weekStore).base),
    rendered.base && { link: rendered.link, base: rendered.base },
  ];
  const baseState = useBase({ link, search, refs, publishedTerms, atHand, enabled: ready });
  const { base, pending, published } = baseState;

  const isMine = !mine.link || [key, base && !pending && linkKey(base.link)].includes(linkKey(mine.link));
  const draft = ready ? draftFor(key, visit, isMine) : null;
  const showsMine = ready && !draft;
  useSaving(showsMine && !pending ? base : null, link, showsMine, writeLink);
  useEffect(() => {
    if (showsMine) undoHistory.forgetDraft();
  }, [showsMine]);

  const edits = draft?.edits ?? (ready ? mine.edits : NO_EDITS);
  const schedule = useEditedSchedule(base, edits);

  const own = useReadable(ownDatesStore).find(({ id }) => id === (base?.link.term ?? ""));
  const termDates = own?.dates ?? base?.dates ?? null;
  const dates = useMemo(() => termDates && datesForYear(termDates, link.year), [termDates, link.year]);

  const query = linkQuery(link);
  const user: User = {
    link,
    problems,
    ...arrival,
    refs,
    publishedTerms,
    search,
    ...baseState,
    ...schedule,
    ...createActions(link, draft, writeLink),
    edits,
    draft,
    termDates,
    dates,
    exams: own?.exams.length ? own.exams : (published.value?.exams ?? NO_EXAMS),
    href: (path) => path + query,
  };
  return (
    <RenderedAt value={rendered.at}>
      <UserContext value={user}>{children}</UserContext>
    </RenderedAt>
  );
}
