import { join } from "node:path";
import { naturalOrder } from "@/lib/common/lists";
import { messageOf } from "@/lib/common/words";
import { isSameCampus } from "@/lib/model/campus";
import { sheetSourceSchema } from "@/lib/model/grid";
import type { Place } from "@/lib/model/link";
import { decodeCorrections, type CorrectionsFile } from "@/lib/reading/documents/corrections-file";
import type { Engine } from "@/lib/reading/engine/engine";
import { createNodeEngine } from "@/lib/reading/engine/node";
import { decodeText } from "@/lib/reading/grid/text";
import { indiaNow } from "@/lib/schedule/calendar/date";
import { inForceOn } from "@/lib/schedule/revisions/in-force";
import { revisionsOf, TERM_ID } from "@/lib/terms/format/manifest";
import type { Publisher, Workbook } from "@/lib/terms/publish/add-sheets";
import {
  checkImport,
  publishTerm,
  renameTerms,
  storedTerms,
  type PublishedTerm,
} from "@/lib/terms/publish/publish-term";
import { readTermsAgain } from "@/lib/terms/publish/read-again";
import { checkWritable } from "@/lib/terms/publish/update-term";
import { dataFolder, readPart, readWholeTerm } from "@/lib/terms/server/term-folder";
import { readInput } from "./files";
import { aboutFile, importsOf, readFiles, RefusedFiles, type Choice, type ReadFile } from "./read-files";
import { reportFile, reportTerm, type ImportReport } from "./report";

function appliesTo({ campus, year }: CorrectionsFile, sheet: Pick<Place, "campus" | "year">): boolean {
  return (campus === null || isSameCampus(campus, sheet.campus)) && (year === null || year === sheet.year);
}

/** A file named by --corrections. Any other kind of file is refused. */
function readCorrections(file: string): Promise<ReadFile> {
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
async function sheetsToCorrect(engine: Engine, read: ReadFile[], alone: ReadFile[]): Promise<ReadFile[]> {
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

export interface ImportOptions extends Choice {
  corrections?: string[];
  allowRemoval?: boolean;
}

const leftAsItWas = (term: string) => (cause: unknown) => {
  throw new Error(`${term} was left as it was: ${messageOf(cause)}`, { cause });
};

/** Reads every file, and publishes them all or none. */
export async function publishFiles(
  inputs: { file: string; date?: string }[],
  { corrections = [], allowRemoval, ...choice }: ImportOptions,
): Promise<ImportReport> {
  const root = dataFolder();
  await checkWritable(root);
  const engine = await createNodeEngine();
  const read = await readFiles(engine, inputs, choice);
  const all = [...read, ...(await Promise.all(corrections.map(readCorrections)))];
  const stored = read.some(({ lists }) => lists) ? await storedTerms(root, console.error) : [];
  const imports = importsOf([...read, ...(await sheetsToCorrect(engine, all, read))], choice.term, stored);
  const retyped = all.flatMap((each) => each.corrections ?? []);
  const publisher: Publisher = {
    root,
    engine,
    allowRemoval,
    correctionsFor: (catalog) =>
      retyped.filter((file) => appliesTo(file, catalog)).flatMap((file) => file.corrections),
    progress: console.error,
  };

  // In one order, however the files came. Terms with sheets go last, so that they seldom need naming twice.
  const ordered = [...imports].sort(
    (a, b) => a.workbooks.length - b.workbooks.length || naturalOrder(a.term, b.term),
  );
  // Checks the later terms before the first is written, so that a refusal publishes nothing.
  for (const termImport of ordered.slice(1))
    await checkImport(publisher, termImport).catch(leftAsItWas(termImport.term));
  const published = new Map<string, PublishedTerm>();
  for (const termImport of ordered) {
    published.set(
      termImport.term,
      await publishTerm(publisher, termImport).catch(leftAsItWas(termImport.term)),
    );
    console.error(`Wrote ${termImport.term} to ${root}`);
  }
  const upToDate = (await readTermsAgain(publisher)).length === 0 ? ordered.at(-1)?.term : undefined;
  const others = await renameTerms(root, upToDate ?? null, console.error);

  return {
    folder: root,
    files: read.map((file) => reportFile(file, imports)),
    terms: imports.map(({ term: id }) => {
      const term = published.get(id)!;
      return reportTerm(id, { ...term, named: others.find((other) => other.id === id)?.named ?? term.named });
    }),
    renamed: others.filter(({ id, changed }) => changed && !published.has(id)).map(({ id }) => id),
  };
}

/** With no new file, the published terms still get what a newer engine reads better. Gives those terms' ids. */
export async function refreshTerms(): Promise<string[]> {
  const reader = { root: dataFolder(), engine: await createNodeEngine(), progress: console.error };
  const terms = await readTermsAgain(reader);
  if (terms.length > 0) await renameTerms(reader.root, null, console.error);
  return terms;
}
