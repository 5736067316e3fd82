import type { BaseWeek, WeekClass } from "@/lib/model/week";
import type { SheetRevision } from "@/lib/schedule/revisions/sheet-history";
import { batchIn, classesInRevision, withTeachersOf } from "@/lib/schedule/week/other-revision";
import type { KnownRef } from "./known-sheets";
import { loadCatalog, loadPlan } from "./load-sheet";

/** Another revision of the sheet, under the student's corrections. The current week lends it its names. */
function refTo(ref: KnownRef, { id, version, dropped }: SheetRevision): KnownRef {
  const added = dropped || ref.sheet.corrections.length > 0 ? `+${ref.sheet.version}` : "";
  const stored = { id, version, dropped, ofAnyDay: true };
  return { ...ref, sheet: { ...ref.sheet, id, dropped, stored, version: version + added } };
}

async function loadClasses(
  current: KnownRef,
  revision: SheetRevision,
  { link, week }: BaseWeek,
): Promise<WeekClass[] | null> {
  const ref = refTo(current, revision);
  const [catalog, named] = await Promise.all([loadCatalog(ref), loadCatalog(current)]);
  const batch = batchIn(catalog, link.batch);
  if (batch === undefined) return null;
  const classes = classesInRevision({ catalog, plan: await loadPlan(ref, batch) }, link, week.classes);
  return classes.map((item) => withTeachersOf(named, item));
}

/** My classes in each of these revisions, by its version. Null where one lacks my batch. */
export async function loadRevisions(
  ref: KnownRef,
  base: BaseWeek,
  revisions: SheetRevision[],
): Promise<Record<string, WeekClass[] | null>> {
  const loading = revisions.map(async (each) => [each.version, await loadClasses(ref, each, base)]);
  return Object.fromEntries(await Promise.all(loading));
}
