import * as z from "zod/mini";
import { catalogSchema } from "@/lib/model/catalog";
import { termCalendarSchema } from "@/lib/model/dates";
import { listSchema, type Evidence } from "@/lib/model/evidence";
import { termEvidence } from "@/lib/reading/names/evidence";
import type { Manifest } from "@/lib/terms/format/manifest";
import { readPart } from "./term-folder";

export const listsSchema = z.array(listSchema);

/** What a published term's own documents say of courses and teachers. */
export async function readEvidence(
  id: string,
  folder: string,
  { sheets, calendar, lists }: Manifest,
): Promise<Evidence[]> {
  return termEvidence(id, {
    catalogs: await Promise.all(
      sheets.map(({ files }) => readPart(folder, files.unnamed ?? files.catalog, catalogSchema)),
    ),
    exams: calendar ? (await readPart(folder, calendar, termCalendarSchema)).exams : [],
    lists: lists ? await readPart(folder, lists, listsSchema) : [],
  });
}
