import { join } from "node:path";
import { messageOf } from "@/lib/common/words";
import type { Catalog } from "@/lib/model/catalog";
import { indiaNow } from "@/lib/schedule/calendar/india-time";
import { filesOf, type Manifest } from "@/lib/terms/format/manifest";
import { hashOf } from "@/lib/terms/server/term-folder";
import { evidenceOf, storedTerms } from "./other-terms";
import { closeDraft, openDraft } from "./term-draft";
import { updateTerm, type PutPart } from "./update-term";

export interface RenamedTerm {
  id: string;
  /** By sheet id, as now published. */
  named: Map<string, Catalog>;
  changed: boolean;
}

/** Works out the subjects' and teachers' names again in every term but `except`, from what is published now. */
export async function renameTerms(
  root: string,
  except: string,
  report: (message: string) => void,
): Promise<RenamedTerm[]> {
  const terms = await storedTerms(root, report);
  const renamed: RenamedTerm[] = [];
  for (const { id, manifest } of terms.filter(
    (term) => term.id !== except && term.manifest.sheets.length > 0,
  )) {
    const folder = join(root, id);
    const elsewhere = await evidenceOf(terms.filter((term) => term.id !== id));
    const rename = async (before: Manifest, put: PutPart) =>
      closeDraft(await openDraft(folder, before), {
        term: id,
        today: indiaNow(Date.now()).date,
        elsewhere,
        before,
        put,
      });
    try {
      // A trial first: a term whose names stay is not written to.
      const trial = await rename(manifest, (part) => hashOf(JSON.stringify(part)));
      const changed = String(filesOf(trial.manifest)) !== String(filesOf(manifest));
      renamed.push({ id, changed, named: (changed ? await updateTerm(folder, rename) : trial).named });
    } catch (cause) {
      // One damaged term must not stop the others from being published.
      report(`${id} keeps the names that it had: ${messageOf(cause)}`);
    }
  }
  return renamed;
}
