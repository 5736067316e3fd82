import * as z from "zod/mini";
import { sheetSummarySchema } from "@/lib/terms/summary";
import { defineFormat } from "./format";
import { defineStore } from "./store";

const droppedSheetSchema = z.extend(sheetSummarySchema, { term: z.string(), fileName: z.string() });
export type DroppedSheet = z.infer<typeof droppedSheetSchema>;

/** The sheets that the student dropped. Each one's content is a record under its `version`. */
export const droppedStore = defineStore<DroppedSheet[]>({
  name: "dropped",
  format: defineFormat(z.array(droppedSheetSchema)),
  initial: [],
});
