// What is known of each published term's uploads. A new file is judged against this, in Node and in the browser.
import * as z from "zod/mini";
import { termCalendarSchema } from "@/lib/model/dates";
import { dateSchema } from "@/lib/model/time";
import { originSchema } from "./manifest";
import type { PartPath } from "./part-paths";

export const HISTORY_PATH: PartPath = { route: "/api/terms/history", file: "/api/terms/history.json" };

const pastRevisionSchema = z.object({
  version: z.string(),
  date: z.nullable(dateSchema),
  stated: z.optional(dateSchema),
  ...z.omit(originSchema, { upload: true }).shape,
});

const termHistorySchema = z.object({
  id: z.string(),
  calendar: z.nullable(termCalendarSchema),
  sheets: z.array(
    z.object({
      id: z.string(),
      campus: z.string(),
      year: z.number(),
      /** The oldest first, with those that another replaced on the same day. */
      revisions: z.array(pastRevisionSchema),
    }),
  ),
});

export const historySchema = z.object({ terms: z.array(termHistorySchema) });

export type PastRevision = z.infer<typeof pastRevisionSchema>;
export type TermHistory = z.infer<typeof termHistorySchema>;
