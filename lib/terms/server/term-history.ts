import { catalogSchema } from "@/lib/model/catalog";
import { termCalendarSchema } from "@/lib/model/dates";
import type { TermHistory } from "@/lib/terms/format/history";
import { revisionsOf, type Origin, type Revision } from "@/lib/terms/format/manifest";
import type { ServedTerm } from "./served-terms";
import { readPart } from "./term-folder";

/** A revision from an earlier release has its file's name and hash only in its catalog, and no saved date. */
export async function originOf(folder: string, { origin, files }: Revision): Promise<Omit<Origin, "upload">> {
  if (origin) return { fileName: origin.fileName, fileHash: origin.fileHash, savedAt: origin.savedAt };
  const { fileName, fileHash } = await readPart(folder, files.catalog, catalogSchema);
  return { fileName, fileHash };
}

export async function readHistory({ id, folder, manifest }: ServedTerm): Promise<TermHistory> {
  async function past(revision: Revision) {
    const { version, date, stated } = revision;
    return { version, date, stated, ...(await originOf(folder, revision)) };
  }
  const sheets = manifest.sheets.map(async (sheet) => ({
    id: sheet.id,
    campus: sheet.campus,
    year: sheet.year,
    revisions: await Promise.all(revisionsOf(sheet).map(past)),
  }));
  return {
    id,
    sheets: await Promise.all(sheets),
    calendar: manifest.calendar ? await readPart(folder, manifest.calendar, termCalendarSchema) : null,
  };
}
