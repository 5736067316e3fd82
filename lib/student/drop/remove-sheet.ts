import { withoutId } from "@/lib/common/lists";
import { EMPTY_LINK, type Link } from "@/lib/model/link";
import { NO_SCHEDULE } from "@/lib/model/stored";
import type { DroppedSheet, TermSummary } from "@/lib/model/summary";
import { findSheet } from "@/lib/schedule/week/find-sheet";
import { swapSheets } from "@/lib/student/session/own-work";
import type { SessionEvent, Turn } from "@/lib/student/session/session";
import { switchTo } from "@/lib/student/session/switching";
import { knownRefs } from "@/lib/student/sheets/known-sheets";

/**
 * Removes a dropped sheet, as one step to undo. A link that only this sheet answered is left with it, or the form
 * would greet the student with "There is no year 1 here".
 */
export function removalEvent(
  label: string,
  sheet: DroppedSheet,
  known: { dropped: DroppedSheet[]; publishedTerms: TermSummary[] },
): SessionEvent {
  const leadsNowhere = (link: Link, dropped: DroppedSheet[]) =>
    findSheet(knownRefs(known.publishedTerms, { dropped, corrections: {}, dates: [], lists: [] }), link).fault
      ?.kind === "unknown";
  const isLost = (link: Link) =>
    !leadsNowhere(link, known.dropped) && leadsNowhere(link, withoutId(known.dropped, sheet.id));
  const removal = { type: "swappedSheets" as const, label, out: [sheet], added: [] };

  function handle(turn: Turn): Turn {
    const { address, mine, week } = turn;
    // A week that came whole in a link needs no sheet.
    const isCarried = week.base?.origin === "carried";
    if (!isLost(address.link)) return swapSheets(turn, removal);
    if (mine.link && !isCarried && isLost(mine.link)) {
      return switchTo(turn, label, { ...NO_SCHEDULE, id: turn.freshId, base: null }, [
        { kind: "sheets", before: { sheets: [sheet] }, after: { sheets: [] } },
      ]);
    }
    return swapSheets(turn, { ...removal, goTo: { link: mine.link ?? EMPTY_LINK, keepsWeekOf: null } });
  }
  return { type: "handled", handle };
}
