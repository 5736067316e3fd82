import { join } from "node:path";
import { groupBy, naturalOrder } from "@/lib/common/lists";
import { messageOf } from "@/lib/common/words";
import type { List } from "@/lib/model/evidence";
import { sheetSourceSchema } from "@/lib/model/grid";
import type { CorrectionsFile } from "@/lib/reading/documents/corrections-file";
import type { Engine } from "@/lib/reading/engine/engine";
import { createNodeEngine } from "@/lib/reading/engine/node";
import { halfYearOf, indiaNow } from "@/lib/model/date";
import { inForceOn } from "@/lib/schedule/revisions/in-force";
import { termOrder } from "@/lib/schedule/week/find-sheet";
import { revisionsOf, TERM_ID } from "@/lib/terms/format/manifest";
import { appliesTo, type Verdict } from "@/lib/terms/judge/judge";
import type { ReadFile, Workbook } from "@/lib/terms/judge/read-upload";
import type { Publisher } from "@/lib/terms/publish/add-sheets";
import {
  checkImport,
  publishTerm,
  renameTerms,
  storedTerms,
  type PublishedTerm,
  type StoredTerm,
  type TermImport,
} from "@/lib/terms/publish/publish-term";
import { readTermsAgain } from "@/lib/terms/publish/read-again";
import { dataFolder, readPart, readWholeTerm } from "@/lib/terms/server/term-folder";
import { reportFile, reportTerm, type ImportReport } from "./report";

/**
 * The term whose folder stores a list; every term takes names from it. That is where its last revision is,
 * else the term that was given, else its own term if that has sheets, else the newest.
 */
function storingTerm(
  list: List,
  asked: string | undefined,
  incoming: string[],
  stored: StoredTerm[],
): string {
  const withSheets = stored.filter(({ manifest }) => manifest.sheets.length > 0).map(({ id }) => id);
  const newest = (ids: string[]) =>
    ids.map((id) => ({ id, sample: false })).sort((a, b) => termOrder(b) - termOrder(a))[0]?.id;
  return (
    stored.find(({ lists }) => lists.some(({ id }) => id === list.id))?.id ??
    asked ??
    [...incoming, ...withSheets].find((id) => id === list.term) ??
    newest(incoming) ??
    newest(withSheets) ??
    list.term ??
    halfYearOf(indiaNow(Date.now()).date).term
  );
}

/** What the files hold, by term. */
function importsOf(read: ReadFile[], stored: StoredTerm[]): TermImport[] {
  const workbooks = read.flatMap(({ workbook }) =>
    [...groupBy(workbook?.catalogs ?? [], ({ term }) => term!)].map(([term, catalogs]) => ({
      term,
      value: { ...workbook!, catalogs },
    })),
  );
  const calendars = read.flatMap(({ dates = [] }) => dates.map(({ term, ...value }) => ({ term, value })));
  const incoming = workbooks.map(({ term }) => term);
  const lists = read.flatMap(({ lists = [], upload }) =>
    lists.map((value) => ({ term: storingTerm(value, upload?.answers.term, incoming, stored), value })),
  );
  const of = <Value>(all: { term: string; value: Value }[], term: string) =>
    all.filter((each) => each.term === term).map(({ value }) => value);
  return [...new Set([...workbooks, ...calendars, ...lists].map(({ term }) => term))].map((term) => ({
    term,
    workbooks: of(workbooks, term),
    calendars: of(calendars, term),
    lists: of(lists, term),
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
async function sheetsToCorrect(engine: Engine, read: ReadFile[]): Promise<ReadFile[]> {
  const added: ReadFile[] = [];
  for (const { file, corrections } of read) {
    const catalogs = [...read, ...added].flatMap(({ workbook }) => workbook?.catalogs ?? []);
    if (!corrections || catalogs.some((catalog) => appliesTo(corrections, catalog))) continue;
    const workbooks = await publishedWorkbooks(engine, corrections);
    added.push(...workbooks.map((workbook) => ({ file, workbook, notes: [] })));
  }
  return added;
}

const leftAsItWas = (term: string) => (cause: unknown) => {
  throw new Error(`${term} was left as it was: ${messageOf(cause)}`, { cause });
};

/** Publishes files that were judged ready together. */
export async function publishFiles(engine: Engine, verdicts: Verdict[]): Promise<ImportReport> {
  const root = dataFolder();
  const read = verdicts.map((verdict) => verdict.read);
  const stored = read.some(({ lists }) => lists) ? await storedTerms(root, console.error) : [];
  const imports = importsOf([...read, ...(await sheetsToCorrect(engine, read))], stored);
  const retyped = read.flatMap((each) => each.corrections ?? []);
  const publisher: Publisher = {
    root,
    engine,
    correctionsFor: (catalog) =>
      retyped.filter((file) => appliesTo(file, catalog)).flatMap((file) => file.corrections),
    progress: console.error,
  };

  // In one order, however the files came. Terms with sheets go last, so that they seldom need naming twice.
  const ordered = [...imports].sort(
    (a, b) => a.workbooks.length - b.workbooks.length || naturalOrder(a.term, b.term),
  );
  // Checks the later terms before the first is written, so that a refusal publishes nothing.
  for (const { term } of ordered.slice(1)) await checkImport(root, term).catch(leftAsItWas(term));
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
    files: verdicts.map((verdict) => reportFile(verdict, imports)),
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
