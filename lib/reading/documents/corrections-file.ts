import * as v from "valibot";
import { parseIfValid } from "@/lib/common/format";
import { correctionSchema } from "@/lib/model/catalog";
import { decodeText } from "@/lib/reading/grid/text";

const HEADER = { format: "jiit-timetable-corrections", version: 1 } as const;

const correctionsFileSchema = v.object({
  term: v.nullable(v.string()),
  campus: v.nullable(v.string()),
  year: v.nullable(v.number()),
  corrections: v.array(correctionSchema),
});
const headerSchema = v.object({ format: v.literal(HEADER.format), version: v.number() });

/** The cells retyped on the review page, and the sheet that they belong to. */
export type CorrectionsFile = v.InferOutput<typeof correctionsFileSchema>;

export function encodeCorrections(file: CorrectionsFile): string {
  return `${JSON.stringify({ ...HEADER, ...v.parse(correctionsFileSchema, file) }, null, 2)}\n`;
}

/** The app's own files name their format in their first lines. */
export function isCorrectionsFile(bytes: Uint8Array): boolean {
  return decodeText(bytes.subarray(0, 200))?.includes(`"${HEADER.format}"`) ?? false;
}

export function decodeCorrections(text: string): CorrectionsFile {
  const wayOut = "Export the corrections again from the review page.";
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    throw new Error(`This is not a corrections file: it is not JSON. ${wayOut}`, { cause });
  }
  const header = parseIfValid(headerSchema, json);
  if (!header) throw new Error(`This is not a corrections file. ${wayOut}`);
  if (header.version > HEADER.version) {
    throw new Error("These corrections are from a newer version of jiit-timetable. Update it to use them.");
  }
  const file = parseIfValid(correctionsFileSchema, json);
  if (!file) throw new Error(`This corrections file is damaged. ${wayOut}`);
  return file;
}
