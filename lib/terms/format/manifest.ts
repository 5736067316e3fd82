import * as z from "zod/mini";
import { currentVersion, migrate, type Migration } from "@/lib/common/versions";
import { sheetSummarySchema } from "@/lib/model/summary";

export const SAMPLE_TERM = "SAMPLE";

/** Each turns one version of `term.json` into the next. The server migrates as it reads, and writes nothing. */
const MIGRATIONS: Migration[] = [];
export const FORMAT = { format: "jiit-timetable-term", version: currentVersion(MIGRATIONS) } as const;

/** A term's id is also its folder's name. */
export const TERM_ID = /^[A-Z0-9][A-Z0-9_-]{0,31}$/;

/** The start of a file's SHA-256, which is also its name. */
export const HASH_LENGTH = 20;
const hashSchema = z.string().check(z.regex(new RegExp(`^[0-9a-f]{${HASH_LENGTH}}$`)));

const publishedSheetSchema = z.extend(sheetSummarySchema, {
  files: z.object({
    catalog: hashSchema,
    plans: hashSchema,
    source: hashSchema,
    /** The catalog without the names that it took from the rest of the term; absent if it took none. */
    unnamed: z.optional(hashSchema),
  }),
});

const headerSchema = z.looseObject({
  format: z.literal(FORMAT.format),
  version: z.int().check(z.positive()),
});

const manifestSchema = z.object({
  ...headerSchema.shape,
  sheets: z.array(publishedSheetSchema),
  /** Absent until dates or exams are imported. */
  calendar: z.optional(hashSchema),
  /** How often the dates or exams have changed. */
  calendarRevision: z.number(),
});

export type PublishedSheet = z.infer<typeof publishedSheetSchema>;
export type Manifest = z.infer<typeof manifestSchema>;

/** A manifest of any version up to ours, in today's shape. Null for a newer one; throws on a damaged one. */
export function parseManifest(json: unknown): Manifest | null {
  const { version } = headerSchema.parse(json);
  if (version > FORMAT.version) return null;
  return { ...manifestSchema.parse(migrate(MIGRATIONS, version, json)), ...FORMAT };
}

export function filesOf({ sheets, calendar }: Manifest): string[] {
  const hashes = [calendar, ...sheets.flatMap((sheet) => Object.values(sheet.files))];
  return [...new Set(hashes.filter((hash) => hash !== undefined))];
}
