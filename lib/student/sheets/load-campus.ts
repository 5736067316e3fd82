import { messageOf } from "@/lib/common/words";
import { labelOfSheet } from "@/lib/directory/campus";
import { buildDirectory } from "@/lib/directory/directory";
import type { CampusSheet, Listing } from "@/lib/directory/on-date";
import type { Catalog } from "@/lib/model/catalog";
import { inForceOn } from "@/lib/schedule/revisions/in-force";
import { fetchCatalog } from "@/lib/terms/fetch-terms";
import type { KnownRef } from "./known-sheets";
import { loadCatalog } from "./load-sheet";

export interface Directory {
  sheets: CampusSheet[];
  failed: { label: string; why: string }[];
  listings: Listing[];
}

/** The published revision that holds on the date, where that is not today's. */
export function otherRevisionOn({ sheet }: KnownRef, date: string | null): string | null {
  const version = date && !sheet.dropped && sheet.revisions && inForceOn(sheet.revisions, date).version;
  return version && version !== sheet.stored.version ? version : null;
}

function catalogOn(ref: KnownRef, date: string | null): Promise<Catalog> {
  const version = otherRevisionOn(ref, date);
  return version
    ? fetchCatalog(ref.term.id, { id: ref.sheet.id, version, ofAnyDay: true })
    : loadCatalog(ref);
}

/** A sheet that cannot be loaded is named, and spares the rest. A null date is today. */
export async function loadDirectory(refs: KnownRef[], date: string | null): Promise<Directory> {
  const sheets: CampusSheet[] = [];
  const failed: Directory["failed"] = [];
  const results = await Promise.allSettled(refs.map((ref) => catalogOn(ref, date)));
  for (const [at, ref] of refs.entries()) {
    const [{ id, campus, year }, label, result] = [ref.sheet, labelOfSheet(ref, refs), results[at]];
    if (result?.status === "fulfilled") sheets.push({ id, label, campus, year, catalog: result.value });
    else failed.push({ label, why: navigator.onLine ? messageOf(result?.reason) : "You are offline." });
  }
  return { sheets, failed, listings: buildDirectory(sheets) };
}
