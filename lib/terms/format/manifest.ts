import * as z from "zod/mini";
import { wholeNumberSchema } from "@/lib/common/format";
import { currentVersion, migrate, type Migration } from "@/lib/common/versions";
import { sheetSummarySchema } from "@/lib/model/summary";
import { dateSchema } from "@/lib/model/time";

export const SAMPLE_TERM = "SAMPLE";

/** Each turns one version of `term.json` into the next. The server migrates as it reads, and writes nothing. */
const MIGRATIONS: Migration[] = [
  // Version 1 kept one revision of each sheet, with no date.
  (json) => {
    const { sheets, ...rest } = z.parse(z.looseObject({ sheets: z.array(z.looseObject({})) }), json);
    return { ...rest, sheets: sheets.map((sheet) => ({ ...sheet, date: null, earlier: [] })) };
  },
];
export const FORMAT = { format: "jiit-timetable-term", version: currentVersion(MIGRATIONS) } as const;

/** A term's id is also its folder's name. */
export const TERM_ID = /^[A-Z0-9][A-Z0-9_-]{0,31}$/;

/** The start of a file's SHA-256, which is also its name. */
export const HASH_LENGTH = 20;
const hashSchema = z.string().check(z.regex(new RegExp(`^[0-9a-f]{${HASH_LENGTH}}$`)));

/** The file that a revision came from. */
export const originSchema = z.object({
  fileName: z.string(),
  fileHash: z.string(),
  /** When it was last saved, if it says so. */
  savedAt: z.optional(z.string()),
  /** Counts a sheet's revisions in the order of their import, which need not be that of their dates. */
  upload: z.number(),
});

const revisionSchema = z.object({
  ...z.omit(sheetSummarySchema, { id: true, asOf: true, revisions: true }).shape,
  /** The day from which it holds. The first holds from the term's start, and needs none. */
  date: z.nullable(dateSchema),
  /** The day that its title gives, which a later revision may still have. */
  stated: z.optional(dateSchema),
  importedOn: z.optional(dateSchema),
  /** Absent in the sample, and in revisions that an earlier release published. */
  origin: z.optional(originSchema),
  files: z.object({
    catalog: hashSchema,
    plans: hashSchema,
    source: hashSchema,
    /** The catalog without the names that it took from the rest of the term; absent if it took none. */
    unnamed: z.optional(hashSchema),
  }),
});

/** A sheet is its latest revision, with the others before it, the oldest first. */
const publishedSheetSchema = z.object({
  id: z.string(),
  ...revisionSchema.shape,
  earlier: z.array(revisionSchema),
});

const headerSchema = z.looseObject({
  format: z.literal(FORMAT.format),
  version: wholeNumberSchema(1),
});

const manifestSchema = z.object({
  ...headerSchema.shape,
  sheets: z.array(publishedSheetSchema),
  /** Absent until dates or exams are imported. */
  calendar: z.optional(hashSchema),
  /** Faculty lists, elective lists and curricula. Absent until one is imported. */
  lists: z.optional(hashSchema),
  /** Added to every event's SEQUENCE. It rises when the dates or exams change, or the past is rewritten. */
  calendarRevision: z.number(),
});

export type Origin = z.infer<typeof originSchema>;
export type Revision = z.infer<typeof revisionSchema>;
export type PublishedSheet = z.infer<typeof publishedSheetSchema>;
export type Manifest = z.infer<typeof manifestSchema>;

/** A manifest of any version up to ours, in today's shape. Null for a newer one; throws on a damaged one. */
export function parseManifest(json: unknown): Manifest | null {
  const { version } = z.parse(headerSchema, json);
  if (version > FORMAT.version) return null;
  return { ...z.parse(manifestSchema, migrate(MIGRATIONS, version, json)), ...FORMAT };
}

/** The oldest first. */
export const revisionsOf = ({ id, earlier, ...latest }: PublishedSheet): Revision[] => [...earlier, latest];

export function sheetOf(id: string, revisions: Revision[]): PublishedSheet {
  return { id, ...revisions.at(-1)!, earlier: revisions.slice(0, -1) };
}

export function filesOf({ sheets, calendar, lists }: Manifest): string[] {
  const ofSheets = sheets.flatMap(revisionsOf).flatMap(({ files }) => Object.values(files));
  const hashes = [calendar, lists, ...ofSheets];
  return [...new Set(hashes.filter((hash) => hash !== undefined))];
}
