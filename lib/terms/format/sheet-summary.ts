import type { SheetSummary } from "@/lib/model/summary";
import { everInForce, inForceOn } from "@/lib/revisions/in-force";
import { revisionsOf, type PublishedSheet } from "./manifest";

/** A published sheet as students have it on a day. */
export function summaryOn(published: PublishedSheet, day: string): SheetSummary {
  const revisions = everInForce(revisionsOf(published));
  const { date, stated, importedOn, files, ...current } = inForceOn(revisions, day);
  const asOf = date !== null && date <= day ? date : importedOn;
  const listed = revisions.map(({ date, version, batches, labGroups }, at) =>
    at === 0 ? { date: null, version } : { date, version, ...(date! > day && { batches, labGroups }) },
  );
  return {
    id: published.id,
    ...current,
    ...(asOf && { asOf }),
    ...(listed.length > 1 && { revisions: listed }),
  };
}
