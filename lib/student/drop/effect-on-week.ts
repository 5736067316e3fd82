import { countOf } from "@/lib/common/words";
import { describePlace, EMPTY_LINK, placeKey, type Link } from "@/lib/model/link";
import type { Stored } from "@/lib/model/stored";
import type { DroppedSheet, TermSummary } from "@/lib/model/summary";
import type { BaseWeek } from "@/lib/model/week";
import { changesBetween, type Change } from "@/lib/schedule/revisions/changes";
import { buildWeek, linkToSheet } from "@/lib/schedule/week/base-week";
import { findSheet } from "@/lib/schedule/week/find-sheet";
import { shownDraft, type Owner, type SessionEvent } from "@/lib/student/session/session";
import { knownRefs, type KnownRef } from "@/lib/student/sheets/known-sheets";
import { loadCatalog, loadPlan } from "@/lib/student/sheets/load-sheet";
import { swapSheets } from "@/lib/student/storage/revisions";
import { droppedStore } from "@/lib/student/storage/stores";
import type { DropPlan } from "./plan-drop";

interface Drop {
  plan: DropPlan;
  effect: Effect;
  /** The listed sheet that is being given another term, campus or year. */
  moved?: DroppedSheet;
}

export const replacesAnother = ({ plan, effect, moved }: Drop): boolean =>
  effect.revision !== null || plan.out.some(({ id }) => id !== moved?.id);

/**
 * The session event for an accepted drop. `asksFor` is the link that the form must then complete, such as
 * with a batch. `isTidying` is true for a restore or a move made under "Your files".
 */
export function dropEvent(
  drop: Drop,
  isTidying: boolean,
  page: { link: Link; path: string },
): { event: SessionEvent | null; asksFor: Link | null } {
  const { plan, effect, moved } = drop;
  const { link, keepsWeekOf, revision } = effect;
  const wasShown = moved !== undefined && placeKey(moved) === placeKey(page.link);
  // Tidying up the list of files is no reason to leave the week that is on the page.
  const stays = isTidying && !keepsWeekOf && !revision && !wasShown;
  const asksFor = stays || keepsWeekOf ? null : link;
  const goTo = stays
    ? undefined
    : { link, keepsWeekOf, path: asksFor && page.path !== "/" ? "/" : undefined };

  const [first] = plan.added;
  if (!first) return { event: goTo ? { type: "sheetsStored", ...goTo } : null, asksFor };
  const what = plan.added.length > 1 ? countOf(plan.added.length, "timetable") : describePlace(first);
  const label = moved
    ? `Changed to ${what}`
    : replacesAnother(drop)
      ? `Now using ${first.fileName}`
      : `Added ${what}`;
  const places = moved && { from: placeKey(moved), to: placeKey(first) };
  return {
    event: { type: "swappedSheets", label, out: plan.out, added: plan.added, goTo, moved: places },
    asksFor,
  };
}

export interface Effect {
  /** Where the page goes once the sheets are in. */
  link: Link;
  /** The owner whose batch and subjects `link` keeps. Null where the student must choose them again. */
  keepsWeekOf: Owner | null;
  /** Null where no week of the student's rests on a sheet that is replaced. */
  revision: { link: Link; changes: Change[]; warning: string | null } | null;
}

/** The choices that all these sheets share: the form asks for the rest. */
function commonLink(offered: KnownRef[], refs: KnownRef[]): Link {
  const links = offered.map((ref) => linkToSheet(ref, refs));
  const shared = <Field extends keyof (typeof links)[number]>(field: Field) =>
    new Set(links.map((link) => link[field])).size === 1 ? links[0]![field] : null;
  const campus = shared("campus");
  const year = campus === null ? null : shared("year");
  return { ...EMPTY_LINK, term: shared("term"), campus, year, sheet: year === null ? null : shared("sheet") };
}

async function reviseWeek(owner: Owner, base: BaseWeek, link: Link, refs: KnownRef[]): Promise<Effect> {
  const search = findSheet(refs, link);
  if (search.fault) {
    const warning = `This file has no batch ${link.batch ?? "of yours"}. You will choose one next.`;
    return { link, keepsWeekOf: null, revision: { link, changes: [], warning } };
  }
  const week = buildWeek(await loadCatalog(search.ref), await loadPlan(search.ref, search.batch), link);
  const lost = week.unknownCodes.filter((code) => !base.week.unknownCodes.includes(code));
  const warning = lost.length > 0 ? `This file has no subject ${lost.join(", ")}, which you picked.` : null;
  const changes = changesBetween(base.week.classes, week.classes);
  return { link, keepsWeekOf: owner, revision: { link, changes, warning } };
}

interface Shown {
  owner: Owner;
  base: BaseWeek | null;
  refs: KnownRef[];
  publishedTerms: TermSummary[];
}

/** What a drop would do to the friend's week that is on the page, or else to my own. */
export async function effectOnWeek(
  plan: DropPlan,
  stored: Stored,
  shown: Shown,
  moved?: DroppedSheet,
): Promise<Effect> {
  const { corrections, dates } = shownDraft(stored) ?? stored;
  const dropped = swapSheets(droppedStore.get(), plan.out, plan.added);
  const refs = knownRefs(shown.publishedTerms, { dropped, corrections, dates, lists: stored.lists });
  const mine = { owner: { kind: "mine", id: stored.mine.id } as const, base: stored.week.base };
  const offered = refs.filter(({ sheet }) => plan.offered.some(({ id }) => id === sheet.id));

  for (const { owner, base } of shown.owner.kind === "draft" ? [shown, mine] : [mine]) {
    if (!base) continue;
    const was = findSheet(shown.refs, base.link).ref?.sheet;
    const inPlace = offered.filter(
      ({ term, sheet }) => placeKey({ ...sheet, term: term.id }) === placeKey(base.link),
    );
    const stays = was?.dropped && refs.some(({ sheet }) => sheet.id === was.id);
    const ref = stays
      ? offered.find(({ sheet }) => sheet.id === was.id)
      : (findSheet(inPlace, base.link).ref ?? inPlace[0]);
    if (!ref) continue;
    const link = { ...base.link, ...linkToSheet(ref, refs) };
    const sameFile = ref.sheet.stored.version === was?.stored.version || (moved && moved.id === was?.id);
    return sameFile ? { link, keepsWeekOf: owner, revision: null } : reviseWeek(owner, base, link, refs);
  }
  return { link: commonLink(offered, refs), keepsWeekOf: null, revision: null };
}
