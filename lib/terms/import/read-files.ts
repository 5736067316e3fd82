// Files on disk, read and judged against the terms in the data folder.
import path from "node:path";
import { messageOf, oneLine } from "@/lib/common/words";
import { catalogSchema } from "@/lib/model/catalog";
import type { Engine } from "@/lib/reading/engine/engine";
import { indiaNow } from "@/lib/model/date";
import { revisionsOf } from "@/lib/terms/format/manifest";
import { isCleanFile, type Answers } from "@/lib/terms/judge/clean-file";
import { judge, type Verdict } from "@/lib/terms/judge/judge";
import { withCatalogs } from "@/lib/terms/judge/published";
import { readBytes, type ReadFile } from "@/lib/terms/judge/read-upload";
import { storedTerms } from "@/lib/terms/publish/publish-term";
import { dataFolder, readPart } from "@/lib/terms/server/term-folder";
import { readHistory } from "@/lib/terms/server/term-history";
import { readInput } from "./files";

/** An original gives one file, under `label`. A clean file gives each that it holds, as "label: name". */
export async function readPath(
  engine: Engine,
  file: string,
  answers: Answers,
  label = file,
): Promise<ReadFile[]> {
  let bytes: Uint8Array;
  try {
    bytes = await readInput(file);
  } catch (error) {
    return [{ file: label, refusal: messageOf(error), notes: [] }];
  }
  const read = await readBytes(engine, path.basename(file), bytes, answers);
  const holdsOthers = (each: ReadFile) => isCleanFile(bytes) && each.file !== path.basename(file);
  return read.map((each) => ({ ...each, file: holdsOthers(each) ? `${label}: ${each.file}` : label }));
}

/** What each path holds, with progress on stderr. */
export async function readPaths(
  engine: Engine,
  files: string[],
  answers: Answers,
  labelOf = (file: string) => file,
): Promise<ReadFile[][]> {
  const read: ReadFile[][] = [];
  for (const [at, file] of files.entries()) {
    console.error(`Reading ${oneLine(file)} (${at + 1} of ${files.length})`);
    read.push(await readPath(engine, file, answers, labelOf(file)));
    for (const note of read[at]!.flatMap(({ notes }) => notes)) console.error(`  ${oneLine(note)}`);
  }
  return read;
}

export async function judgeFiles(files: ReadFile[]): Promise<Verdict[]> {
  const [root, today] = [dataFolder(), indiaNow(Date.now()).date];
  const named = files.flatMap(({ workbook, dates = [], corrections }) =>
    [...(workbook?.catalogs ?? []), ...dates, ...(corrections ? [corrections] : [])].map(({ term }) => term),
  );
  // Only the terms that the files may go to, so that another's damage stops nothing.
  const stored = (await storedTerms(root, console.error))
    .filter(({ id }) => named.includes(id) || named.includes(null))
    .map((term) => ({ ...term, folder: path.join(root, term.id) }));
  const history = await Promise.all(stored.map(readHistory));
  const published = await withCatalogs(history, files, today, (termId, { id, version }) => {
    const { folder, manifest } = stored.find((term) => term.id === termId)!;
    const revisions = revisionsOf(manifest.sheets.find((sheet) => sheet.id === id)!);
    return readPart(folder, revisions.find((each) => each.version === version)!.files.catalog, catalogSchema);
  });
  return judge(files, published, today);
}
