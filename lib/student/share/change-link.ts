import * as v from "valibot";
import { defineFormat } from "@/lib/common/format";
import { dateChangeSchema, type DateChange } from "@/lib/model/date-change";
import { linkSchema, NO_PICKS, type Link } from "@/lib/model/link";
import { packData, unpackData } from "./fragment-codec";

const hasSoundTimes = ({ kind, changes: { start, end } }: DateChange) =>
  start && end ? start < end : !start && !end && kind !== "extra";

/** One change to one date, and the batch of whoever sent it. */
const sentChangeSchema = v.object({
  link: linkSchema,
  change: v.pipe(dateChangeSchema, v.check(hasSoundTimes)),
});
export type SentChange = v.InferOutput<typeof sentChangeSchema>;

const SENT_CHANGE = { mark: "#c=", format: defineFormat(sentChangeSchema) };

/** It has no query, so it opens on the reader's own schedule. Nor does it tell the sender's electives. */
export async function changePath(link: Link, change: DateChange): Promise<string> {
  return `/change${await packData(SENT_CHANGE, { link: { ...link, ...NO_PICKS }, change })}`;
}

/** Null for a fragment of another kind. Rejects with a message for the student. */
export async function readChange(fragment: string): Promise<SentChange | null> {
  return fragment.startsWith(SENT_CHANGE.mark) ? unpackData(SENT_CHANGE, fragment) : null;
}
