import { useMemo } from "react";
import type { Own } from "@/lib/chat/additions";
import { EMPTY_LINK } from "@/lib/model/link";
import type { Target } from "@/lib/student/session/additions";
import { useTermEntries, type TermEntries } from "./use-term-entries";
import { useDates, useWeek } from "./user-context";

export interface MyTermState extends Target {
  own: Own;
  /** False until every revision, and the term's dates, have loaded or failed to. */
  isSettled: boolean;
  revisions: TermEntries;
}

/** The whole term of the week on screen, as lib/chat takes it. */
export function useMyTerm(): MyTermState {
  const { base, owner, edits, pending } = useWeek();
  const { dates, own, term: id, loading } = useDates();
  const revisions = useTermEntries();
  return useMemo(
    () => ({
      owner,
      link: base?.link ?? EMPTY_LINK,
      term: { entries: revisions.entries, classes: base?.week.classes ?? [], dates },
      own: { edits, dates: own ?? { id, dates: null, exams: [] } },
      isSettled: base !== null && !pending && !loading && !revisions.loading,
      revisions,
    }),
    [base, owner, edits, pending, dates, own, id, loading, revisions],
  );
}
