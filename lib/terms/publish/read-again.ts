// Published sheets keep their cells, so a newer engine can read them better with no new upload.
import { join } from "node:path";
import * as z from "zod/mini";
import { messageOf } from "@/lib/common/words";
import { catalogSchema } from "@/lib/model/catalog";
import { sheetSourceSchema } from "@/lib/model/grid";
import { builtRuntime } from "@/lib/reading/engine/node";
import { indiaNow } from "@/lib/model/date";
import { revisionsOf, type Manifest } from "@/lib/terms/format/manifest";
import { readPart } from "@/lib/terms/server/term-folder";
import { planAll, type Publisher } from "./add-sheets";
import { evidenceOf, storedTerms } from "./publish-term";
import { closeDraft, openDraft, type DraftRevision } from "./term-draft";
import { updateTerm, type PutPart } from "./update-term";

type Reader = Pick<Publisher, "root" | "engine" | "progress">;

// Every import asks this of every revision, so the rest of a catalog is not checked.
const stampSchema = z.pick(catalogSchema, { engine: true });

async function isOutdated(folder: string, { sheets }: Manifest, stamp: string): Promise<boolean> {
  for (const { files } of sheets.flatMap(revisionsOf)) {
    if ((await readPart(folder, files.unnamed ?? files.catalog, stampSchema)).engine !== stamp) return true;
  }
  return false;
}

async function readRevision(
  { engine }: Reader,
  folder: string,
  revision: DraftRevision,
  put: PutPart,
): Promise<DraftRevision> {
  const { sheet, term, campus, year, batches } = revision.catalog;
  const { file, corrections } = await readPart(folder, revision.files.source, sheetSourceSchema);
  // Links name a sheet by its term, campus and year, so these stay as they were published.
  const overrides = { term: term!, campus: campus!, year: year! };
  const catalog = (await engine.read(file, { corrections, overrides })).find((each) => each.sheet === sheet);
  const lost = batches.filter((batch) => !catalog?.batches.includes(batch));
  if (!catalog || lost.length > 0)
    throw new Error(`“${sheet}” would lose ${lost.join(", ") || "its timetable"}.`);
  return {
    ...revision,
    stored: undefined,
    catalog,
    files: { ...revision.files, plans: put(await planAll(engine, catalog)) },
  };
}

/** Reads each sheet that an older engine read, and gives the ids of those terms. Classes keep their uids. */
export async function readTermsAgain(reader: Reader): Promise<string[]> {
  const [{ root, progress }, { stamp }] = [reader, builtRuntime()];
  const terms = await storedTerms(root, progress);
  const done: string[] = [];
  for (const { id, manifest } of terms) {
    const folder = join(root, id);
    try {
      if (!(await isOutdated(folder, manifest, stamp))) continue;
      progress(`Reading ${id} again, with this version of the app`);
      const elsewhere = await evidenceOf(terms.filter((term) => term.id !== id));
      await updateTerm(folder, async (before, put) => {
        const draft = await openDraft(folder, before);
        for (const sheet of draft.sheets) {
          for (const [at, revision] of sheet.revisions.entries()) {
            if (revision.catalog.engine === stamp) continue;
            sheet.revisions[at] = await readRevision(reader, folder, revision, put).catch(
              (cause: unknown) => {
                progress(`${id} ${sheet.id} stays as it was read before: ${messageOf(cause)}`);
                return revision;
              },
            );
          }
        }
        return closeDraft(draft, { term: id, today: indiaNow(Date.now()).date, elsewhere, before, put });
      });
      done.push(id);
    } catch (cause) {
      // One damaged term must not stop the others from being published.
      progress(`${id} stays as it was read before: ${messageOf(cause)}`);
    }
  }
  return done;
}
