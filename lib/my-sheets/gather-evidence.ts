import pMemoize from "p-memoize";
import QuickLRU from "quick-lru";
import type { Evidence } from "@/lib/model/evidence";
import { examEvidence, sheetEvidence } from "@/lib/names/evidence";
import { readSheetRecord } from "@/lib/storage/records";
import { fetchEvidence } from "@/lib/terms/client/fetch-terms";
import type { NameSources } from "./known-sheets";

// The pages of rooms and teachers load every sheet of a campus, and each asks for the same.
const loadPublished = pMemoize<(versions: string) => Promise<Evidence[]>, string>(fetchEvidence, {
  cache: new QuickLRU({ maxSize: 1 }),
});

/** The published documents and this browser's own. What is out of reach is gone without. */
export async function gatherEvidence({ sheets, dates, lists, published }: NameSources): Promise<Evidence[]> {
  const loads = sheets.map(async (version) => [sheetEvidence((await readSheetRecord(version)).catalog)]);
  if (published !== null) loads.push(loadPublished(published));
  const goWithout = (error: unknown) => {
    console.warn("Some names are out of reach.", error);
    return [];
  };
  const loaded = await Promise.all(loads.map((load) => load.catch(goWithout)));
  const exams = dates.map(({ id, exams }) => examEvidence(id, exams));
  return [...loaded.flat(), ...exams, ...lists];
}
