import * as z from "zod/mini";
import { defineFormat } from "@/lib/common/format";
import { withDatedEdits } from "@/lib/common/versions";
import { editsSchema } from "@/lib/model/edits";
import { baseWeekSchema } from "@/lib/model/week";
import { packData, unpackData } from "./fragment-codec";
import { FRAGMENT_MARK } from "./mark";

/** What a link carries after its #, where no server sees it. */
export const attachmentSchema = z.object({ edits: editsSchema, base: z.nullable(baseWeekSchema) });
export type Attachment = z.infer<typeof attachmentSchema>;

const ATTACHMENT = {
  mark: FRAGMENT_MARK,
  format: defineFormat(attachmentSchema, [(older) => withDatedEdits(older as Attachment)]),
};

export function packFragment(attachment: Attachment): Promise<string> {
  return packData(ATTACHMENT, attachment);
}

/** Rejects with a message for the student. */
export function unpackFragment(fragment: string): Promise<Attachment> {
  return unpackData(ATTACHMENT, fragment);
}
