import { join } from "node:path";
import { isSameCampus } from "@/lib/model/campus";
import { sheetSourceSchema } from "@/lib/model/grid";
import type { Place } from "@/lib/model/link";
import { decodeCorrections, type CorrectionsFile } from "@/lib/reading/documents/corrections-file";
import type { Engine } from "@/lib/reading/engine/engine";
import { decodeText } from "@/lib/reading/grid/text";
import { indiaNow } from "@/lib/schedule/calendar/date";
import { inForceOn } from "@/lib/schedule/revisions/in-force";
import { revisionsOf, TERM_ID } from "@/lib/terms/format/manifest";
import type { Workbook } from "@/lib/terms/publish/add-sheets";
import { dataFolder, readPart, readWholeTerm } from "@/lib/terms/server/term-folder";
import { aboutFile } from "./choose-sheets";
import { readInput } from "./files";
import { RefusedFiles, type ReadFile } from "./read-files";

export function appliesTo({ campus, year }: CorrectionsFile, sheet: Pick<Place, "campus" | "year">): boolean {
  return (campus === null || isSameCampus(campus, sheet.campus)) && (year === null || year === sheet.year);
}

/** A file named by --corrections. Any other kind of file is refused. */
export function readCorrections(file: string): Promise<ReadFile> {
  return aboutFile(file, async () => ({
    file,
    corrections: decodeCorrections(decodeText(await readInput(file)) ?? ""),
    notes: [],
  }));
}

/** The revisions in force that the corrections are for, as if their files had been imported again. */
async function publishedWorkbooks(engine: Engine, corrections: CorrectionsFile): Promise<Workbook[]> {
  const { term, campus, year } = corrections;
  if (term === null || campus === null || year === null || !TERM_ID.test(term)) return [];
  const folder = join(dataFolder(), term);
  const revisions = ((await readWholeTerm(folder))?.sheets ?? [])
    .map((sheet) => inForceOn(revisionsOf(sheet), indiaNow(Date.now()).date))
    .filter((revision) => appliesTo(corrections, revision));
  const workbooks: Workbook[] = [];
  for (const { sheet, files } of revisions) {
    const { file, overrides } = await readPart(folder, files.source, sheetSourceSchema);
    const catalogs = (await engine.read(file, { overrides })).filter((catalog) => catalog.sheet === sheet);
    workbooks.push({ file, overrides, catalogs: catalogs.map((catalog) => ({ ...catalog, term })) });
  }
  return workbooks;
}

/** Corrections go with the sheet that is imported beside them; imported alone, with the published one. */
export async function sheetsToCorrect(
  engine: Engine,
  read: ReadFile[],
  alone: ReadFile[],
): Promise<ReadFile[]> {
  const added: ReadFile[] = [];
  for (const each of read) {
    const { file, corrections } = each;
    const catalogs = [...read, ...added].flatMap(({ workbook }) => workbook?.catalogs ?? []);
    if (!corrections || catalogs.some((catalog) => appliesTo(corrections, catalog))) continue;
    const workbooks = alone.includes(each) ? await publishedWorkbooks(engine, corrections) : [];
    if (workbooks.length === 0) {
      const { campus, year } = corrections;
      const why = `These corrections are for campus ${campus ?? "any"}, year ${year ?? "any"}. Import them with that sheet.`;
      throw new RefusedFiles([{ file, why }]);
    }
    added.push(...workbooks.map((workbook) => ({ file, workbook, notes: [] })));
  }
  return added;
}
