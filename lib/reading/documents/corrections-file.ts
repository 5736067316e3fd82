import * as z from "zod/mini";
import { parseIfValid, parseJson } from "@/lib/common/format";
import { correctionSchema } from "@/lib/model/catalog";
import { decodeText } from "@/lib/reading/grid/text";

// Version 1 had only retyped cells, which read the same in version 2.
const HEADER = { format: "jiit-timetable-corrections", version: 2 } as const;

export const correctionsFileSchema = z.object({
  term: z.nullable(z.string()),
  campus: z.nullable(z.string()),
  year: z.nullable(z.number()),
  corrections: z.array(correctionSchema),
});
const headerSchema = z.object({ format: z.literal(HEADER.format), version: z.number() });

/** What was corrected on the review page, and the sheet that it belongs to. */
export type CorrectionsFile = z.infer<typeof correctionsFileSchema>;

export function encodeCorrections(file: CorrectionsFile): string {
  return `${JSON.stringify({ ...HEADER, ...z.parse(correctionsFileSchema, file) }, null, 2)}\n`;
}

/** The app's own files name their format in their first lines. */
export function isCorrectionsFile(bytes: Uint8Array): boolean {
  return decodeText(bytes.subarray(0, 200))?.includes(`"${HEADER.format}"`) ?? false;
}

export function decodeCorrections(text: string): CorrectionsFile {
  const wayOut = "Export the corrections again from the review page.";
  const json = parseJson(text);
  if (json === undefined) throw new Error(`This is not a corrections file: it is not JSON. ${wayOut}`);
  const header = parseIfValid(headerSchema, json);
  if (!header) throw new Error(`This is not a corrections file. ${wayOut}`);
  if (header.version > HEADER.version) {
    throw new Error("These corrections are from a newer version of jiit-timetable. Update it to use them.");
  }
  const file = parseIfValid(correctionsFileSchema, json);
  if (!file) throw new Error(`This corrections file is damaged. ${wayOut}`);
  return file;
}
