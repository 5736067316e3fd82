import * as z from "zod/mini";
import { defineFormat } from "@/lib/common/format";
import { droppedSheetSchema, type DroppedSheet, type Revision } from "@/lib/model/dropped";
import { defineStore } from "./store";

/** The sheets that the student dropped. Each one's content is a record under its `version`. */
export const droppedStore = defineStore<DroppedSheet[]>({
  name: "dropped",
  format: defineFormat(z.array(droppedSheetSchema)),
  initial: [],
});

export function revisionsOf(sheets: readonly DroppedSheet[]): Revision[] {
  return sheets.flatMap((sheet) => [sheet, ...sheet.earlier]);
}
