import * as z from "zod/mini";
import { defineFormat } from "@/lib/common/format";
import { dateChangeSchema, type DateChange } from "@/lib/model/date-change";
import { linkSchema, NO_PICKS, type Link } from "@/lib/model/link";
import { packData, unpackData } from "./fragment-codec";

const hasSoundTimes = ({ kind, changes: { start, end } }: DateChange) =>
  start && end ? start < end : !start && !end && kind !== "extra";

/** One change to one date, and the batch of whoever sent it. */
const sentChangeSchema = z.object({
  link: linkSchema,
  change: dateChangeSchema.check(z.refine(hasSoundTimes)),
});
export type SentChange = z.infer<typeof sentChangeSchema>;

const SENT_CHANGE = { mark: "#c=", format: defineFormat(sentChangeSchema) };

/** It has no query, so it opens on the reader's own schedule. Nor does it tell the sender's electives. */
export async function changePath(link: Link, change: DateChange): Promise<string> {
  return `/change${await packData(SENT_CHANGE, { link: { ...link, ...NO_PICKS }, change })}`;
}

/** Null for a fragment of another kind. Rejects with a message for the student. */
export async function readChange(fragment: string): Promise<SentChange | null> {
  return fragment.startsWith(SENT_CHANGE.mark) ? unpackData(SENT_CHANGE, fragment) : null;
}
