import type { TermDates } from "@/lib/model/dates";
import { NO_EDITS, type Edits } from "@/lib/model/edits";
import { isSameLink, linkKey, placeKey, type Link, type Place } from "@/lib/model/link";
import type { SheetSummary } from "@/lib/model/summary";
import type { BaseWeek } from "@/lib/model/week";
import { linkToSheet } from "@/lib/schedule/week/base-week";
import type { SheetRef, SheetSearch } from "@/lib/schedule/week/find-sheet";
import { editsOf } from "./changes";
import { isMyLinkAfterAll } from "./choices";
import { configOfAddress, scheduleOfBatch } from "./schedules";
import { shownDraft, type Owner, type Session } from "./session";

/** What is known of the sheets, for the session's address. */
export interface Sheets {
  refs: readonly SheetRef[];
  search: SheetSearch<SheetSummary & { dropped: boolean }>;
  /** The week that the server rendered the page with, and the link that it was asked for. */
  rendered: { link: Link; base: BaseWeek | null };
}

export interface Loading {
  /** Made from the sheet, once its catalog and plan are here. */
  fromSheet: BaseWeek | null;
  failed: boolean;
  /** The week that was on screen until now. */
  previous: BaseWeek | null;
}

type Source = "link" | "sheet" | "saved" | "server";

interface Candidate {
  source: Source;
  base: BaseWeek;
}

export interface ChosenWeek {
  base: BaseWeek | null;
  /** "previous" while the address's own week is on its way, and null where none is to be had. */
  source: Source | "previous" | null;
  owner: Owner;
  edits: Edits;
  /** My week as it once was, which Back has led to. It is not what is saved. */
  isEarlierChoice: boolean;
}

/** The weeks that answer the address with no loading, the most trusted first. */
function weeksAtHand(session: Session, { refs, search, rendered }: Sheets): Candidate[] {
  const { link } = session.address;
  // A link that leaves out its term asks for the same week as one that names it.
  const spelledOut = search.fault ? link : { ...link, ...linkToSheet(search.ref, refs) };
  const candidate = (source: Source, base: BaseWeek | null | undefined, answers = base?.link): Candidate[] =>
    base &&
    answers &&
    (isSameLink(answers, link) || (base.origin !== "carried" && isSameLink(answers, spelledOut)))
      ? [{ source, base }]
      : [];
  return [
    ...candidate("link", shownDraft(session)?.base),
    ...candidate("saved", session.week.base),
    ...candidate("server", rendered.base, rendered.link),
  ];
}

/**
 * A week that came whole, in a link or from the older app, needs no sheet. It yields to my own file of that
 * sheet, and, if it names no term, to any real one.
 */
export function weekWithoutSheet(session: Session, sheets: Sheets): Candidate | undefined {
  const { fault, ref } = sheets.search;
  const yields = ({ link }: BaseWeek) =>
    !fault && (ref.sheet.dropped || (link.term === null && !ref.term.sample));
  return weeksAtHand(session, sheets).find(({ base }) => base.origin === "carried" && !yields(base));
}

/** The sheet's published dates as a week at hand has them, for as long as they have not loaded. */
export function datesAtHand(session: Session, { rendered }: Sheets, place: Place): TermDates | null {
  const weeks = [shownDraft(session)?.base, session.week.base, rendered.base];
  return weeks.find((base) => base && placeKey(base.link) === placeKey(place))?.dates ?? null;
}

function ownerOf(session: Session, base: BaseWeek | null): Owner {
  const draft = shownDraft(session);
  if (draft && !(base && isMyLinkAfterAll(session, base))) return { kind: "draft", id: draft.id };
  const { mine, address, visit } = session;
  const followsItsSheet = visit.choice?.of === "sheet" && visit.choice.key === linkKey(address.link);
  if (!base || followsItsSheet || isSameLink(mine.link, address.link)) return { kind: "mine", id: mine.id };
  return { kind: "mine", id: (configOfAddress(session) ?? scheduleOfBatch(session, base.link))?.id ?? null };
}

/** The week on screen, where it comes from, and whose it is. */
export function chooseWeek(session: Session, sheets: Sheets, loading: Loading): ChosenWeek {
  const { fault, ref } = sheets.search;
  // A copy of the published week must not stand in for my own file of it, nor the other way round.
  const origin = ref?.sheet.dropped ? "dropped" : "published";
  const found =
    weekWithoutSheet(session, sheets) ??
    (loading.fromSheet ? ({ source: "sheet", base: loading.fromSheet } as const) : undefined) ??
    weeksAtHand(session, sheets).find(({ base }) => !ref || base.origin === origin);
  const isOnItsWay = !found && !fault && !loading.failed;
  const base = isOnItsWay ? loading.previous : (found?.base ?? null);
  const owner = ownerOf(session, base);

  const { mine, address, visit } = session;
  const isSavedOrChosen =
    [address.link, base?.link].some((link) => link && isSameLink(mine.link, link)) ||
    visit.choice?.key === linkKey(address.link);
  return {
    base,
    source: isOnItsWay ? "previous" : (found?.source ?? null),
    owner,
    edits: editsOf(session, owner) ?? NO_EDITS,
    isEarlierChoice: found !== undefined && owner.kind === "mine" && mine.link !== null && !isSavedOrChosen,
  };
}

/**
 * Changes whenever the session must get a `weekLoaded`. It goes by content, since a week that is only read back
 * from storage must not be written over another tab's.
 */
export function weekLoadedKey({ address, mine, visit }: Session, base: BaseWeek | null): string {
  const content = base && [base.link, base.version, base.dates, base.origin];
  return JSON.stringify([content, linkKey(address.link), mine.id, visit.showsDraft]);
}
