import { existsSync } from "node:fs";
import { mkdtemp, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import * as z from "zod/mini";
import { upsert } from "@/lib/common/lists";
import { catalogSchema } from "@/lib/model/catalog";
import { termCalendarSchema } from "@/lib/model/dates";
import type { List } from "@/lib/model/evidence";
import { contains } from "@/lib/model/date";
import { termOrder } from "@/lib/schedule/week/find-sheet";
import {
  revisionsOf,
  sheetOf,
  type Manifest,
  type PublishedSheet,
  type Revision,
} from "@/lib/terms/format/manifest";
import { listsSchema } from "@/lib/terms/server/term-evidence";
import { DamagedTerm, namesIn, readManifest, readPart } from "@/lib/terms/server/term-folder";
import { originOf } from "@/lib/terms/server/term-history";
import { storedTerms } from "./publish-term";
import { checkWritable, updateTerm, type PutPart } from "./update-term";

export interface Withdrawal {
  term: string;
  sheet?: string;
  /** Of the sheet, only the revision that was imported last. */
  lastRevision?: boolean;
  /** Only the notices: all, or those of `date`. */
  notices?: boolean;
  date?: string;
}

export interface Withdrawn {
  term: string;
  wholeTerm: boolean;
  /** Each with the dates of the revisions that went, and how many remain. */
  sheets: { id: string; revisions: { date: string | null }[]; remaining: number }[];
  notices: number;
  /** The name of the file whose revision went, where only one did. */
  file?: string;
  /** The term that now keeps the names that a withdrawn one lent. */
  namesKeptWith?: string;
}

type Change = Pick<Withdrawn, "sheets" | "notices" | "file"> & { manifest: Manifest };

function gone(
  sheet: PublishedSheet,
  kept: Revision[] = [],
  all = revisionsOf(sheet),
): Withdrawn["sheets"][number] {
  const revisions = all.filter((each) => !kept.includes(each)).map(({ date }) => ({ date }));
  return { id: sheet.id, revisions, remaining: kept.length };
}

/** Not always the last by date: a revision may be dated ahead. Earlier releases kept only the day of an import. */
function lastImported(revisions: Revision[]): Revision {
  const inOrder = [...revisions].sort(
    (a, b) =>
      (a.origin?.upload ?? 0) - (b.origin?.upload ?? 0) ||
      (a.importedOn ?? "").localeCompare(b.importedOn ?? ""),
  );
  return inOrder.at(-1)!;
}

/** The `calendarRevision` once these sheets go back. A calendar app takes an event only if its SEQUENCE rises. */
export async function revisionAfter(
  folder: string,
  before: Manifest,
  sheets: PublishedSheet[],
): Promise<number> {
  const catalogs = await Promise.all(
    sheets.map(({ files }) => readPart(folder, files.catalog, catalogSchema)),
  );
  const revisions = catalogs.flatMap(({ classes }) => classes.map(({ revision = 0 }) => revision));
  return before.calendarRevision + Math.max(0, ...revisions) + 2;
}

async function withoutSheet(
  folder: string,
  before: Manifest,
  { term, sheet: id, lastRevision }: Withdrawal,
): Promise<Change> {
  const sheet = before.sheets.find((each) => each.id === id?.toLowerCase());
  if (!sheet) {
    throw new Error(
      `${term} has no sheet "${id}". It has ${before.sheets.map((each) => each.id).join(", ") || "none"}.`,
    );
  }
  if (lastRevision && sheet.earlier.length === 0)
    throw new Error(
      `${sheet.id} has only one revision, so there is none to go back to. Withdraw the whole sheet instead.`,
    );
  const all = revisionsOf(sheet);
  const last = lastImported(all);
  const kept = lastRevision ? all.filter((each) => each !== last) : [];
  const rest = lastRevision ? [sheetOf(sheet.id, kept)] : [];
  const sheets = before.sheets.flatMap((each) => (each === sheet ? rest : each));
  return {
    manifest: { ...before, sheets, calendarRevision: await revisionAfter(folder, before, [sheet]) },
    sheets: [gone(sheet, kept, all)],
    notices: 0,
    file: lastRevision ? (await originOf(folder, last)).fileName : undefined,
  };
}

async function withoutNotices(
  folder: string,
  before: Manifest,
  { term, date }: Withdrawal,
  put: PutPart,
): Promise<Change> {
  const calendar = before.calendar ? await readPart(folder, before.calendar, termCalendarSchema) : null;
  const all = calendar?.notices ?? [];
  const notices = all.filter((notice) => date !== undefined && !contains(notice, date));
  if (notices.length === all.length) throw new Error(`${term} has no notices${date ? ` for ${date}` : ""}.`);
  const part = put(z.parse(termCalendarSchema, { ...calendar, notices }));
  const manifest = { ...before, calendar: part, calendarRevision: before.calendarRevision + 1 };
  return { manifest, sheets: [], notices: all.length - notices.length };
}

/**
 * Later terms took names from this one, and work them out again at each import. So what it says of courses and
 * teachers goes to the newest term, among its lists. The newest term itself is withdrawn for being wrong, and
 * leaves nothing.
 */
async function handNamesOn(root: string, term: string): Promise<string | undefined> {
  const order = (id: string) => termOrder({ id, sample: false });
  const terms = await storedTerms(root, console.error);
  const [heir] = terms
    .filter(({ id, manifest }) => order(id) > order(term) && manifest.sheets.length > 0)
    .sort((a, b) => order(b.id) - order(a.id));
  const evidence = (heir && (await terms.find(({ id }) => id === term)?.evidence())) ?? [];
  // A list keeps its own id, so that a newer file of that name still replaces it.
  const lent = evidence
    .filter(({ courses, teachers, rooms = [] }) => courses.length + teachers.length + rooms.length > 0)
    .map((document, at): List => ({ id: `WITHDRAWN/${term}/${at}`, ...document }));
  if (!heir || lent.length === 0) return undefined;
  const folder = join(root, heir.id);
  await updateTerm(folder, async (before, put) => {
    const own = before.lists ? await readPart(folder, before.lists, listsSchema) : [];
    return { manifest: { ...before, lists: put(z.parse(listsSchema, lent.reduce(upsert, own))) } };
  });
  return heir.id;
}

/** A damaged term can be withdrawn too: that is the way to start it again. */
async function removeTerm(root: string, term: string): Promise<Withdrawn> {
  const folder = join(root, term);
  const manifest = await readManifest(folder).catch((error: unknown) => {
    if (error instanceof DamagedTerm) return null;
    throw error;
  });
  await Promise.all([checkWritable(root), checkWritable(folder)]);
  const namesKeptWith = await handNamesOn(root, term);
  // One rename, so that a server never sees half of it.
  const bin = await mkdtemp(join(root, ".withdrawn-"));
  await rename(folder, join(bin, term));
  await rm(bin, { recursive: true });
  return {
    term,
    wholeTerm: true,
    sheets: manifest?.sheets.map((sheet) => gone(sheet)) ?? [],
    notices: 0,
    namesKeptWith,
  };
}

export async function withdraw(root: string, what: Withdrawal): Promise<Withdrawn> {
  const { term } = what;
  const folder = join(root, term);
  if (!existsSync(folder)) {
    const others = namesIn(root).filter((name) => !name.startsWith("."));
    throw new Error(`There is no term ${term} in ${root}. It has ${others.join(", ") || "none"}.`);
  }
  if (what.sheet === undefined && !what.notices) return removeTerm(root, term);
  const { sheets, notices, file } = await updateTerm(folder, (before, put) =>
    what.notices ? withoutNotices(folder, before, what, put) : withoutSheet(folder, before, what),
  );
  return { term, wholeTerm: false, sheets, notices, file };
}
