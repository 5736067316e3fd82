import { fetchCatalog, get } from "@/lib/terms/fetch-terms";
import { HISTORY_PATH, historySchema } from "@/lib/terms/format/history";
import { withCatalogs, type KnownTerm } from "./published";
import type { ReadFile } from "./read-upload";

/** What `judge` needs for these files, from the public API or a static site. Fetch it again when an answer changes. */
export async function fetchPublished(files: readonly ReadFile[], today: string): Promise<KnownTerm[]> {
  const { terms } = await get(HISTORY_PATH, historySchema, { cache: "no-cache" });
  return withCatalogs(terms, files, today, (term, sheet) => fetchCatalog(term, { ...sheet, ofAnyDay: true }));
}
