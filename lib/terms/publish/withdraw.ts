import { existsSync } from "node:fs";
import { mkdtemp, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import * as z from "zod/mini";
import { catalogSchema } from "@/lib/model/catalog";
import { termCalendarSchema } from "@/lib/model/dates";
import { contains } from "@/lib/schedule/calendar/date";
import { revisionsOf, sheetOf, type Manifest, type PublishedSheet } from "@/lib/terms/format/manifest";
import { DamagedTerm, namesIn, readManifest, readPart } from "@/lib/terms/server/term-folder";
import { checkWritable, updateTerm, type PutPart } from "./update-term";

export interface Withdrawal {
  term: string;
  sheet?: string;
  /** Of the sheet, only its latest revision: the one before holds again. */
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
}

type Change = Pick<Withdrawn, "sheets" | "notices"> & { manifest: Manifest };

function gone(sheet: PublishedSheet, remaining = 0): Withdrawn["sheets"][number] {
  return {
    id: sheet.id,
    revisions: revisionsOf(sheet)
      .slice(remaining)
      .map(({ date }) => ({ date })),
    remaining,
  };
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
  const kept = lastRevision ? [sheetOf(sheet.id, sheet.earlier)] : [];
  // A calendar app takes an event only if its SEQUENCE is higher than the withdrawn one's.
  const { classes } = await readPart(folder, sheet.files.catalog, catalogSchema);
  const calendarRevision =
    before.calendarRevision + Math.max(0, ...classes.map(({ revision = 0 }) => revision)) + 2;
  const sheets = before.sheets.flatMap((each) => (each === sheet ? kept : each));
  return {
    manifest: { ...before, sheets, calendarRevision },
    sheets: [gone(sheet, lastRevision ? sheet.earlier.length : 0)],
    notices: 0,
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

/** A damaged term can be withdrawn too: that is the way to start it again. */
async function removeTerm(root: string, term: string): Promise<Withdrawn> {
  const folder = join(root, term);
  const manifest = await readManifest(folder).catch((error: unknown) => {
    if (error instanceof DamagedTerm) return null;
    throw error;
  });
  await Promise.all([checkWritable(root), checkWritable(folder)]);
  // One rename, so that a server never sees half of it.
  const bin = await mkdtemp(join(root, ".withdrawn-"));
  await rename(folder, join(bin, term));
  await rm(bin, { recursive: true });
  return { term, wholeTerm: true, sheets: manifest?.sheets.map((sheet) => gone(sheet)) ?? [], notices: 0 };
}

export async function withdraw(root: string, what: Withdrawal): Promise<Withdrawn> {
  const { term } = what;
  const folder = join(root, term);
  if (!existsSync(folder)) {
    const others = namesIn(root).filter((name) => !name.startsWith("."));
    throw new Error(`There is no term ${term} in ${root}. It has ${others.join(", ") || "none"}.`);
  }
  if (what.sheet === undefined && !what.notices) return removeTerm(root, term);
  const { sheets, notices } = await updateTerm(folder, (before, put) =>
    what.notices ? withoutNotices(folder, before, what, put) : withoutSheet(folder, before, what),
  );
  return { term, wholeTerm: false, sheets, notices };
}
