// The terms live on a branch of their own, which syncing or resetting a fork's main branch does not touch.
import { existsSync } from "node:fs";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import * as z from "zod/mini";
import { messageOf } from "@/lib/common/words";
import { termListSchema } from "@/lib/model/summary";
import { TERM_ID } from "@/lib/terms/format/manifest";
import { TERMS_PATH } from "@/lib/terms/format/part-paths";
import { updateTerm } from "@/lib/terms/publish/update-term";
import { revisionAfter } from "@/lib/terms/publish/withdraw";
import { publishedIds } from "@/lib/terms/server/served-terms";
import { dataFolder, MANIFEST, namesIn, readManifest } from "@/lib/terms/server/term-folder";
import { commitFolder, extract, fetchBranch, fetchCommit, filesAt, push, type Move } from "./git";

export const TERMS_BRANCH = "published-terms";
/** Where the first release committed the terms, on the main branch. */
const OLD_FOLDER = "timetable-data";
const LEDGER = ".inbox.json";
const HASH = /^[0-9a-f]{40,64}$/;
/** GitHub lets a run be repeated for 30 days. No publisher presses this many buttons in that time. */
const KEPT = 200;
const LIVE_SITE_MS = 30_000;

const ledgerSchema = z.object({
  /** Every term that has been published and not withdrawn. No site is written without one of them. */
  terms: z.array(z.string()),
  /** What "go back" can undo, the oldest first: each upload's files, and the commit before it. */
  uploads: z.array(
    z.object({
      files: z.array(z.string()),
      terms: z.array(z.string()),
      before: z.string().check(z.regex(HASH)),
    }),
  ),
  /** The runs whose button has had its effect, which a re-run must not have again. */
  runs: z.array(z.string()),
});
type Ledger = z.infer<typeof ledgerSchema>;

export interface TermsBranch {
  ledger: Ledger;
  /** The terms as this run found them. */
  start: string;
  /** The terms that this run took from the main branch. */
  movedOver: string[];
  /** The main branch has terms too, which are not used. */
  ignoredOnMain: boolean;
  /** Takes the old folder off the main branch. */
  leavingMain: Move[];
  /** What the publisher should know of a search for lost terms. */
  notes: string[];
}

const wholeTerms = () => publishedIds().filter((id) => existsSync(join(dataFolder(), id, MANIFEST)));

/** The terms that were published and are gone, though nobody withdrew them. */
export const lostTerms = ({ ledger }: TermsBranch): string[] =>
  ledger.terms.filter((id) => !wholeTerms().includes(id));

async function termsOfLiveSite(address: string): Promise<string[]> {
  try {
    const url = address.replace(/\/$/, "") + TERMS_PATH.file;
    const response = await fetch(url, { signal: AbortSignal.timeout(LIVE_SITE_MS) });
    if (response.status === 404) return [];
    if (!response.ok) throw new Error(`it answered ${response.status}`);
    const { terms } = z.parse(termListSchema, await response.json());
    return terms.filter(({ id, sample }) => !sample && TERM_ID.test(id)).map(({ id }) => id);
  } catch (cause) {
    throw new Error(
      `${address} did not say which terms it has (${messageOf(cause)}). Run the workflow again.`,
      {
        cause,
      },
    );
  }
}

/** "Sync fork" may have just discarded the commits that held the terms. The push that did so names the last of them. */
async function discardedTerms(notes: string[]): Promise<string | null> {
  const { GITHUB_EVENT_PATH } = process.env;
  if (!GITHUB_EVENT_PATH) return null;
  const event: unknown = JSON.parse(await readFile(GITHUB_EVENT_PATH, "utf8"));
  const { before = "" } = z.parse(z.object({ before: z.optional(z.string()) }), event);
  if (!HASH.test(before) || /^0+$/.test(before)) return null;
  try {
    await fetchCommit(before);
  } catch (error) {
    notes.push(`The commit before this push could not be searched for terms: ${messageOf(error)}`);
    return null;
  }
  return (await filesAt(before, OLD_FOLDER)).size > 0 ? before : null;
}

async function commitTerms(ledger: Ledger, parent: string | null, message: string): Promise<string> {
  ledger.terms = [...new Set([...ledger.terms, ...wholeTerms()])].sort();
  const kept = { ...ledger, uploads: ledger.uploads.slice(-KEPT), runs: ledger.runs.slice(-KEPT) };
  await writeFile(join(dataFolder(), LEDGER), `${JSON.stringify(kept, null, 2)}\n`);
  return commitFolder(dataFolder(), parent, message);
}

/** Puts a commit's terms in the data folder, in place of those named in `replaced`. */
async function checkOut(tree: string, replaced: string[]): Promise<void> {
  for (const name of replaced) await rm(join(dataFolder(), name), { recursive: true, force: true });
  await extract(tree, dataFolder());
}

/** Fills the data folder from the branch. Without one, it looks for what a fork has published before. */
export async function openTermsBranch(liveSite: string | undefined): Promise<TermsBranch> {
  const tip = await fetchBranch(TERMS_BRANCH);
  const onMain = [...(await filesAt("HEAD", OLD_FOLDER)).keys()];
  const notes: string[] = [];
  let ledger: Ledger = { terms: [], uploads: [], runs: [] };
  let movedOver: string[] = [];
  if (tip) {
    const paths = [
      ...(await filesAt(tip)).keys(),
      ...onMain.map((path) => path.slice(OLD_FOLDER.length + 1)),
    ];
    await checkOut(tip, [...new Set(paths.map((path) => path.split("/")[0]!))].filter(Boolean));
    if (namesIn(dataFolder()).includes(LEDGER))
      ledger = z.parse(ledgerSchema, JSON.parse(await readFile(join(dataFolder(), LEDGER), "utf8")));
  } else {
    const old = onMain.length > 0 ? "HEAD" : await discardedTerms(notes);
    await mkdir(dataFolder(), { recursive: true });
    if (old) await extract(`${old}:${OLD_FOLDER}`, dataFolder());
    movedOver = old ? wholeTerms() : [];
    if (liveSite) ledger.terms = await termsOfLiveSite(liveSite);
  }
  const start = await commitTerms(ledger, tip, "Keep the terms on a branch of their own");
  // At once, whatever becomes of this run: a discarded commit is named by one push only.
  if (movedOver.length > 0) await push(start, TERMS_BRANCH);
  const leavingMain = onMain.map((from) => ({ from }));
  return { ledger, start, movedOver, ignoredOnMain: tip !== null && onMain.length > 0, leavingMain, notes };
}

export async function saveTerms({ ledger, start }: TermsBranch, message: string): Promise<void> {
  const commit = await commitTerms(ledger, start, message);
  if (commit !== start) await push(commit, TERMS_BRANCH);
}

/** Equal for as long as no term changes. */
export async function stateOfTerms(): Promise<string> {
  const manifests = wholeTerms().map((id) => readFile(join(dataFolder(), id, MANIFEST), "utf8"));
  return (await Promise.all(manifests)).join();
}

/** Puts every term back as it was before `upload`. A term that it began is withdrawn. */
export async function undoUpload({ ledger }: TermsBranch, upload: Ledger["uploads"][number]): Promise<void> {
  const terms = wholeTerms();
  const sequences = new Map<string, number>();
  for (const id of terms) {
    const folder = join(dataFolder(), id);
    const manifest = (await readManifest(folder))!;
    const isChanged = upload.terms.includes(id);
    sequences.set(
      id,
      isChanged ? await revisionAfter(folder, manifest, manifest.sheets) : manifest.calendarRevision,
    );
  }
  await checkOut(upload.before, terms);
  ledger.uploads = ledger.uploads.filter((each) => each !== upload);
  ledger.terms = ledger.terms.filter((id) => !terms.includes(id) || wholeTerms().includes(id));
  for (const [id, calendarRevision] of sequences) {
    if (!wholeTerms().includes(id)) continue;
    await updateTerm(join(dataFolder(), id), async (before) => ({
      manifest: { ...before, calendarRevision },
    }));
  }
}
