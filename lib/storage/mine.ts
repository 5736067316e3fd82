import { sameEdits, type Edits } from "@/lib/model/edits";
import { linkKey, type Link } from "@/lib/model/link";
import type { BaseWeek } from "@/lib/model/week";
import { changesBetween } from "@/lib/revisions/changes";
import { changeConfig, keepUnsavedWork } from "./configs";
import { configsStore, mineStore, weekStore, type Mine, type WeekCache } from "./stores";

export function changeMyEdits(change: (edits: Edits) => Edits): void {
  mineStore.update((mine) => ({ ...mine, edits: change(mine.edits) }));
  const { configId, edits } = mineStore.get();
  changeConfig(configId, { edits });
}

/** Puts a whole schedule in place. A config that has been edited since is not loaded, or it would be written over. */
export function installMine(mine: Mine, cache: WeekCache): void {
  const outdated = configsStore
    .get()
    .some(({ id, edits }) => id === mine.configId && !sameEdits(edits, mine.edits));
  weekStore.update(() => cache);
  mineStore.update(() => (outdated ? { ...mine, configId: null } : mine));
}

/**
 * Makes this week the one that a return visit opens on, and notes what a revision changed in it.
 * `asked` differs from the week's own link where it names no term, or a section that a revision has removed.
 */
export function rememberBase(base: BaseWeek, asked: Link): void {
  const meansThis = (link: Link | null) =>
    link !== null && [base.link, asked].map(linkKey).includes(linkKey(link));
  const left = weekStore.get().base;
  if (left?.origin === "carried" && !meansThis(left.link)) keepUnsavedWork();
  mineStore.update((mine) => {
    if (mine.link && linkKey(mine.link) === linkKey(base.link)) return mine;
    // Other choices are another schedule: the loaded config stays as it was saved.
    return { ...mine, link: base.link, configId: meansThis(mine.link) ? mine.configId : null };
  });
  weekStore.update((cache) => {
    const old = cache.base;
    if (JSON.stringify(old) === JSON.stringify(base)) return cache;
    if (!old || !meansThis(old.link) || old.origin !== "published" || base.origin !== "published")
      return { base, lastSeen: null };
    // What follows a "+" is the student's own doing, such as a retyped cell, and no news to them.
    if (old.version.split("+")[0] === base.version.split("+")[0]) return { ...cache, base };
    const lastSeen = cache.lastSeen ?? old.week;
    return {
      base,
      lastSeen: changesBetween(lastSeen.classes, base.week.classes).length > 0 ? lastSeen : null,
    };
  });
  changeConfig(mineStore.get().configId, { base, link: base.link });
}
