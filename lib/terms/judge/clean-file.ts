// The one file that the Publish page gives, and that `import` and the inbox take in place of the originals.
import * as z from "zod/mini";
import { parseIfValid, parseJson, wholeNumberSchema } from "@/lib/common/format";
import { audienceSchema, examSchema, noticeSchema, termDatesSchema } from "@/lib/model/dates";
import { listSchema } from "@/lib/model/evidence";
import { sheetSourceSchema } from "@/lib/model/grid";
import { dateSchema } from "@/lib/model/time";
import { correctionsFileSchema } from "@/lib/reading/documents/corrections-file";
import { decodeText } from "@/lib/reading/grid/text";
import { TERM_ID } from "@/lib/terms/format/manifest";

const HEADER = { format: "jiit-timetable-upload", version: 1 } as const;

/** Why a file may be held. docs/publishing.md has the rule of each. */
export const HOLD_KINDS = [
  "older",
  "repeat",
  "replaces",
  "ended",
  "guesses",
  "overrules",
  "removes-closures",
] as const;
export type HoldKind = (typeof HOLD_KINDS)[number];

const termSchema = z.string().check(z.regex(TERM_ID));
// Not `z.iso.datetime`: whatever any page uses of zod is in the first page's scripts too.
const instantSchema = z.string().check(z.refine((text) => new Date(text).toJSON() === text));

const answersSchema = z.object({
  term: z.optional(termSchema),
  campus: z.optional(z.string().check(z.minLength(1), z.maxLength(40))),
  year: z.optional(wholeNumberSchema(1, 9)),
  /** The one tab to take. */
  sheet: z.optional(z.string()),
  /** The day from which it holds. */
  date: z.optional(dateSchema),
  /**
   * "Take it anyway", for these reasons alone. A clean file that was taken though it `replaces` most classes is
   * still held as a `repeat` if it is uploaded again a month later.
   */
  anyway: z.optional(z.array(z.enum(HOLD_KINDS))),
});

const notes = z.array(z.string());
const datesOfTermSchema = z.object({
  term: termSchema,
  dates: z.nullable(termDatesSchema),
  exams: z.array(examSchema),
});

const contentSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("timetable"), sheets: sheetSourceSchema.shape.file.shape.sheets }),
  z.object({
    kind: z.literal("dates"),
    terms: z.array(datesOfTermSchema),
    audience: z.optional(audienceSchema),
    notes,
  }),
  z.object({ kind: z.literal("notices"), notices: z.array(noticeSchema), notes }),
  z.object({
    kind: z.literal("lists"),
    lists: z.array(z.object({ ...listSchema.shape, term: z.nullable(termSchema) })),
  }),
  z.object({ kind: z.literal("corrections"), ...correctionsFileSchema.shape }),
]);

const uploadSchema = z.object({
  /** These three are the original's, so a clean file and its original count as the same file. */
  name: z.string(),
  hash: z.string(),
  savedAt: z.optional(instantSchema),
  answers: answersSchema,
  content: contentSchema,
});

/** What the publisher says of one file. */
export type Answers = z.infer<typeof answersSchema>;
export type Content = z.infer<typeof contentSchema>;
/** All that may be public of one original. */
export type Upload = z.infer<typeof uploadSchema>;

const headerSchema = z.object({ format: z.literal(HEADER.format), version: z.number() });
const bodySchema = z.object({ files: z.array(uploadSchema).check(z.minLength(1)) });

/** JSON. The schema leaves out any field that it does not name. */
export function encodeCleanFile(uploads: readonly Upload[]): string {
  return `${JSON.stringify({ ...HEADER, ...z.parse(bodySchema, { files: uploads }) })}\n`;
}

export function isCleanFile(bytes: Uint8Array): boolean {
  return new TextDecoder().decode(bytes.subarray(0, 200)).includes(`"${HEADER.format}"`);
}

export function decodeCleanFile(bytes: Uint8Array): Upload[] {
  const json = parseJson(decodeText(bytes) ?? "");
  const header = parseIfValid(headerSchema, json);
  if (header && header.version > HEADER.version)
    throw new Error("This file is from a newer version of the Publish page. Update the app to use it.");
  const body = header && parseIfValid(bodySchema, json);
  if (!body) throw new Error("This file from the Publish page is damaged. Make it there again.");
  return body.files;
}
