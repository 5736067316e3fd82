import * as v from "valibot";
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
const hashSchema = v.pipe(v.string(), v.regex(new RegExp(`^[0-9a-f]{${HASH_LENGTH}}$`)));

const publishedSheetSchema = v.object({
  ...sheetSummarySchema.entries,
  files: v.object({
    catalog: hashSchema,
    plans: hashSchema,
    source: hashSchema,
    /** The catalog without the names that it took from the rest of the term; absent if it took none. */
    unnamed: v.optional(hashSchema),
  }),
});

const headerSchema = v.looseObject({
  format: v.literal(FORMAT.format),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
});

const manifestSchema = v.object({
  ...headerSchema.entries,
  sheets: v.array(publishedSheetSchema),
  /** Absent until dates or exams are imported. */
  calendar: v.optional(hashSchema),
  /** Faculty lists, elective lists and curricula. Absent until one is imported. */
  lists: v.optional(hashSchema),
  /** How often the dates or exams have changed. */
  calendarRevision: v.number(),
});

export type PublishedSheet = v.InferOutput<typeof publishedSheetSchema>;
export type Manifest = v.InferOutput<typeof manifestSchema>;

/** A manifest of any version up to ours, in today's shape. Null for a newer one; throws on a damaged one. */
export function parseManifest(json: unknown): Manifest | null {
  const { version } = v.parse(headerSchema, json);
  if (version > FORMAT.version) return null;
  return { ...v.parse(manifestSchema, migrate(MIGRATIONS, version, json)), ...FORMAT };
}

export function filesOf({ sheets, calendar, lists }: Manifest): string[] {
  const hashes = [calendar, lists, ...sheets.flatMap((sheet) => Object.values(sheet.files))];
  return [...new Set(hashes.filter((hash) => hash !== undefined))];
}
