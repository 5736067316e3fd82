import { naturalOrder } from "@/lib/common/lists";
import { messageOf } from "@/lib/common/words";
import { createNodeEngine } from "@/lib/reading/engine/node";
import type { Publisher } from "@/lib/terms/publish/add-sheets";
import {
  checkImport,
  publishTerm,
  renameTerms,
  storedTerms,
  type PublishedTerm,
} from "@/lib/terms/publish/publish-term";
import { checkWritable } from "@/lib/terms/publish/update-term";
import { dataFolder } from "@/lib/terms/server/term-folder";
import { appliesTo, readCorrections, sheetsToCorrect } from "./corrections";
import { importsOf, readFiles, type Choice } from "./read-files";
import { reportFile, reportTerm, type ImportReport } from "./report";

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
  const others = ordered.length > 0 ? await renameTerms(root, ordered.at(-1)!.term, console.error) : [];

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
