import * as z from "zod/mini";
import { defineFormat } from "@/lib/common/format";
import { dateChangeSchema, NO_EDITS, type DateChange } from "@/lib/model/edits";
import { FIELDS_IN_LINKS } from "@/lib/model/entry";
import { linkSchema, NO_PICKS, type Link } from "@/lib/model/link";
import { editsForLink, packData, unpackData } from "./fragment";

const hasSoundTimes = ({ kind, changes: { start, end } }: DateChange) =>
  start && end ? start < end : !start && !end && kind !== "extra";

/** One change to one date, and the batch of whoever sent it. */
const sentChangeSchema = z.object({
  link: linkSchema,
  change: dateChangeSchema.check(z.refine(hasSoundTimes)),
});
export type SentChange = z.infer<typeof sentChangeSchema>;

const SENT_CHANGE = { mark: "#c=", format: defineFormat(sentChangeSchema) };

const forLink = (change: DateChange): DateChange =>
  editsForLink({ ...NO_EDITS, dated: [change] }, FIELDS_IN_LINKS.change).dated[0]!;

/** It has no query, so it opens on the reader's own schedule. Nor does it tell the sender's electives. */
export async function changePath(link: Link, change: DateChange): Promise<string> {
  return `/change${await packData(SENT_CHANGE, { link: { ...link, ...NO_PICKS }, change: forLink(change) })}`;
}

/** Null for a fragment of another kind. Rejects with a message for the student. */
export async function readChange(fragment: string): Promise<SentChange | null> {
  if (!fragment.startsWith(SENT_CHANGE.mark)) return null;
  const { link, change } = await unpackData(SENT_CHANGE, fragment);
  return { link, change: forLink(change) };
}
