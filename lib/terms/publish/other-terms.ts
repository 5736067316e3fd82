// A term takes subjects' and teachers' names from every other term, so publishing one may change names in the
// rest.
import { join } from "node:path";
import { messageOf } from "@/lib/common/words";
import type { Evidence, List } from "@/lib/model/evidence";
import { SAMPLE_TERM, TERM_ID, type Manifest } from "@/lib/terms/format/manifest";
import { listsSchema, readEvidence } from "@/lib/terms/server/term-evidence";
import { namesIn, readManifest, readPart } from "@/lib/terms/server/term-folder";

export interface StoredTerm {
  id: string;
  manifest: Manifest;
  lists: List[];
  /** It reads every sheet, so only when it is asked for. */
  evidence: () => Promise<Evidence[]>;
}

/** The real terms in the folder. One that cannot be read is reported, and stops no other's import. */
export async function storedTerms(
  root: string,
  report: (message: string) => void,
  except?: string,
): Promise<StoredTerm[]> {
  function reportUnreadable(id: string, error: unknown): null {
    report(`${id} lends no names: ${messageOf(error)}`);
    return null;
  }
  async function open(id: string): Promise<StoredTerm | null> {
    const folder = join(root, id);
    const manifest = await readManifest(folder);
    if (!manifest) return null;
    const lists = manifest.lists ? await readPart(folder, manifest.lists, listsSchema) : [];
    let evidence: Promise<Evidence[]> | undefined;
    const read = () =>
      readEvidence(id, folder, manifest).catch((error: unknown) => reportUnreadable(id, error) ?? []);
    return { id, manifest, lists, evidence: () => (evidence ??= read()) };
  }
  const ids = namesIn(root)
    .filter((id) => TERM_ID.test(id) && id !== SAMPLE_TERM && id !== except)
    .sort();
  const terms = await Promise.all(
    ids.map((id) => open(id).catch((error: unknown) => reportUnreadable(id, error))),
  );
  return terms.flatMap((term) => term ?? []);
}

export async function evidenceOf(terms: StoredTerm[]): Promise<Evidence[]> {
  return (await Promise.all(terms.map((term) => term.evidence()))).flat();
}
