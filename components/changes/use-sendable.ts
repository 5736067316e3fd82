import { useMemo } from "react";
import { useMyTerm, type MyTermState } from "@/context/use-my-term";
import { useDates, useNow, useSession, useWeek } from "@/context/user-context";
import type { Addition } from "@/lib/chat/additions";
import { sendableOf } from "@/lib/chat/send-news";
import type { NewsLog } from "@/lib/model/stored";
import { classesOfOffers } from "@/lib/schedule/week/base-week";

interface Sendable extends MyTermState {
  sendable: Addition[];
  log: NewsLog | undefined;
  /** A link made now would call off the papers of other electives, whose classes are in the sheet. */
  lacksSheet: boolean;
}

/** What I can send, and my log of what was sent. Its `term.classes` are the whole batch's, with every elective. */
export function useSendable(): Sendable {
  const [state, { base, sheet }, { exams }, today] = [useMyTerm(), useWeek(), useDates(), useNow().date];
  const log = useSession(({ newsLogs }) =>
    newsLogs.find((each) => each.isMine && each.owner === state.owner.id),
  );
  const open = sheet.value;
  const forBatch = useMemo(() => {
    const offers = open?.plan.offers.filter(({ role }) => role !== "other") ?? [];
    const offered = open ? classesOfOffers(open.catalog, offers, []) : [];
    const term = { ...state.term, classes: [...state.term.classes, ...offered] };
    return { term, sendable: sendableOf(state.own, exams, term, today) };
  }, [state, open, exams, today]);
  const hasDateSheet = state.own.dates.exams.some(({ typed }) => !typed);
  return { ...state, ...forBatch, log, lacksSheet: hasDateSheet && !open && base?.origin !== "carried" };
}
