import type { User } from "@/context/user-context";
import type { DroppedSheet } from "@/lib/model/dropped";
import { EMPTY_LINK, type Link } from "@/lib/model/link";
import { placeKey } from "@/lib/model/place";
import type { BaseWeek } from "@/lib/model/week";
import { knownRefs, type KnownRef } from "@/lib/my-sheets/known-sheets";
import { loadCatalog, loadPlan } from "@/lib/my-sheets/load-sheet";
import { changesBetween, type Change } from "@/lib/revisions/changes";
import { correctionsStore } from "@/lib/storage/corrections";
import { droppedStore } from "@/lib/storage/dropped";
import { swapSheets } from "@/lib/storage/revisions";
import { ownDatesStore, weekStore } from "@/lib/storage/stores";
import { linkToSheet } from "@/lib/week/base-week";
import { buildWeek } from "@/lib/week/build-week";
import { findSheet } from "@/lib/week/find-sheet";
import type { DropPlan } from "./plan-drop";

export interface Effect {
  /** Where the page goes once the sheets are in. */
  link: Link;
  /** Whether that is the student's week as before, with its batch and subjects. */
  keepsWeek: boolean;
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

async function reviseWeek(base: BaseWeek, link: Link, refs: KnownRef[]): Promise<Effect> {
  const search = findSheet(refs, link);
  if (search.fault) {
    const warning = `This file has no batch ${link.batch ?? "in common with your week"}. You will be asked for your batch.`;
    return { link, keepsWeek: false, revision: { link, changes: [], warning } };
  }
  const week = buildWeek(await loadCatalog(search.ref), await loadPlan(search.ref, search.batch), link);
  const lost = week.unknownCodes.filter((code) => !base.week.unknownCodes.includes(code));
  const warning = lost.length > 0 ? `This file has no subject ${lost.join(", ")}, which you picked.` : null;
  const changes = changesBetween(base.week.classes, week.classes);
  return { link, keepsWeek: true, revision: { link, changes, warning } };
}

/** What a drop would do to the week on the page, or else to the saved one. */
export async function effectOnWeek(plan: DropPlan, user: User, moved?: DroppedSheet): Promise<Effect> {
  const refs = knownRefs(user.publishedTerms, {
    dropped: swapSheets(droppedStore.get(), plan.out, plan.added),
    corrections: correctionsStore.get(),
    dates: ownDatesStore.get(),
  });
  const offered = refs.filter(({ sheet }) => plan.offered.some(({ id }) => id === sheet.id));

  for (const base of [user.base, weekStore.get().base]) {
    if (!base) continue;
    const was = findSheet(user.refs, base.link).ref?.sheet;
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
    return sameFile ? { link, keepsWeek: true, revision: null } : reviseWeek(base, link, refs);
  }
  return { link: commonLink(offered, refs), keepsWeek: false, revision: null };
}
