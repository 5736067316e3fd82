import { useMyExams } from "@/components/exams/use-my-exams";
import { useMyTerm, type MyTermState } from "@/context/use-my-term";
import { useNow, useSession } from "@/context/user-context";
import { additionsOf, lastDayOf, type Addition } from "@/lib/chat/additions";
import type { NewsLog } from "@/lib/model/stored";
import { sittingOf } from "@/lib/schedule/calendar/exams";

/** My additions that are still to come, and my log of what was sent. Of a whole date sheet, only my own papers. */
export function useSendable(): MyTermState & { sendable: Addition[]; log: NewsLog | undefined } {
  const [state, { papers }, today] = [useMyTerm(), useMyExams(), useNow().date];
  const { own, owner, term } = state;
  const log = useSession(({ newsLogs }) => newsLogs.find((each) => each.isMine && each.owner === owner.id));
  const sendable = additionsOf(own)
    .filter(
      (each) => each.kind !== "exam" || papers.some((paper) => sittingOf(paper) === sittingOf(each.exam)),
    )
    .filter((each) => lastDayOf(each, term) >= today)
    .sort((a, b) => lastDayOf(a, term).localeCompare(lastDayOf(b, term)));
  return { ...state, sendable, log };
}
