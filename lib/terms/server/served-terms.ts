import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { termOrder } from "@/lib/schedule/week/find-sheet";
import { TERM_ID, type Manifest } from "@/lib/terms/format/manifest";
import { dataFolder, MANIFEST, namesIn, pathIn, readWholeTerm } from "./term-folder";

/** The terms in TIMETABLE_DATA, as the publisher's commands read them: the newest first. */
export function publishedIds(): string[] {
  const order = (id: string) => termOrder({ id, sample: false });
  return namesIn(dataFolder())
    .filter((name) => TERM_ID.test(name))
    .sort((a, b) => order(b) - order(a));
}

/** Rejects with the cause where the term is missing or damaged. */
export async function openTerm(id: string): Promise<ServedTerm> {
  const folder = join(dataFolder(), id);
  const manifest = await readWholeTerm(folder);
  if (manifest) return { id, folder, manifest };
  throw new Error(
    `There is no term ${id} in ${dataFolder()}. It has ${publishedIds().join(", ") || "none"}.`,
  );
}

export interface ServedTerm {
  id: string;
  folder: string;
  manifest: Manifest;
}

interface Check {
  /** Changes with the manifest's file. */
  stamp: string;
  term: Promise<ServedTerm | null>;
  /** Set for a damaged term, which may be mended without a new manifest. */
  retryAt?: number;
  reported?: string;
}

const RETRY_MS = 2000;

/** By folder. Rebuilt from each listing, so it holds no more than the disk does. */
let checks = new Map<string, Check>();

function stampOf(folder: string): string {
  try {
    const { ino, size, ctimeMs } = statSync(/* turbopackIgnore: true */ pathIn(folder, MANIFEST));
    return `${ino}:${size}:${ctimeMs}`;
  } catch (error) {
    // Reading the manifest meets the same error, and reports it.
    return String(error);
  }
}

/** Stops serving a term for a while, and says why once. */
export function setAside(folder: string, error: unknown): null {
  const check = checks.get(folder);
  const { message } = error as Error;
  if (check?.reported !== message) console.error(`Skipping a term: ${message}`);
  if (check)
    Object.assign(check, { term: Promise.resolve(null), retryAt: Date.now() + RETRY_MS, reported: message });
  return null;
}

function checkOf(id: string, folder: string): Check {
  const stamp = stampOf(folder);
  const last = checks.get(folder);
  if (last?.stamp === stamp && Date.now() < (last.retryAt ?? Infinity)) return last;
  const term = readWholeTerm(folder).then(
    (manifest) => manifest && { id, folder, manifest },
    (error) => setAside(folder, error),
  );
  return { stamp, term, reported: last?.stamp === stamp ? last.reported : undefined };
}

let reportedMissing = "";

function reportIfMissing(folder: string): void {
  if (folder === reportedMissing || existsSync(/* turbopackIgnore: true */ folder)) return;
  reportedMissing = folder;
  console.warn(
    `There is no terms folder at ${folder}, so only the sample is served. Import a term, or set TIMETABLE_DATA.`,
  );
}

/** The terms on disk now, at the cost of one `stat` each. The data folder's win over those shipped. */
export async function servedTerms(): Promise<{ terms: ServedTerm[]; unavailable: string[] }> {
  reportIfMissing(dataFolder());
  const folders = [pathIn(process.cwd(), "public/data"), dataFolder()].flatMap((root) =>
    namesIn(root)
      .filter((name) => TERM_ID.test(name))
      .map((id) => ({ id, folder: pathIn(root, id) })),
  );
  checks = new Map(folders.map(({ id, folder }) => [folder, checkOf(id, folder)]));
  const checked = [...checks.values()];
  const whole = (await Promise.all(checked.map(({ term }) => term))).filter((term) => term !== null);
  const terms = new Map(whole.map((term) => [term.id, term]));
  const damaged = folders.filter(({ id, folder }) => checks.get(folder)?.retryAt && !terms.has(id));
  return { terms: [...terms.values()], unavailable: [...new Set(damaged.map(({ id }) => id))] };
}
