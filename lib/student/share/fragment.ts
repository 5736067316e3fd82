import * as z from "zod/mini";
import { defineFormat } from "@/lib/common/format";
import { editsGainDates, withDatedEdits } from "@/lib/common/versions";
import { omit } from "@/lib/common/lists";
import { editsSchema, type Edits } from "@/lib/model/edits";
import { FIELD_NAMES, type CustomEvent, type Fields } from "@/lib/model/entry";
import { baseWeekSchema } from "@/lib/model/week";
import { packData, unpackData } from "./fragment-codec";
import { FRAGMENT_MARK } from "./mark";

/** What a link carries after its #, where no server sees it. */
export const attachmentSchema = z.object({ edits: editsSchema, base: z.nullable(baseWeekSchema) });
export type Attachment = z.infer<typeof attachmentSchema>;

const ATTACHMENT = {
  mark: FRAGMENT_MARK,
  format: defineFormat(attachmentSchema, [(older) => withDatedEdits(older as Attachment), editsGainDates]),
};

/** The edits with only these fields, one of the lists in `FIELDS_IN_LINKS`. */
export function editsForLink(edits: Edits, allowed: readonly (keyof Fields)[]): Edits {
  const hidden = FIELD_NAMES.filter((field) => !allowed.includes(field));
  const shown = <Holder extends { changes: object }>(holder: Holder) => ({
    ...holder,
    changes: omit(holder.changes, hidden),
  });
  return {
    classes: edits.classes.map(({ later, ...edit }) => ({
      ...shown(edit),
      ...(later && {
        later: Object.fromEntries(Object.entries(later).map(([from, step]) => [from, shown(step)])),
      }),
    })),
    events: edits.events.map((event) => ({ note: "", ...omit(event, hidden) }) as CustomEvent),
    names: edits.names,
    dated: edits.dated.map(shown),
  };
}

export function packFragment(attachment: Attachment): Promise<string> {
  return packData(ATTACHMENT, attachment);
}

/** Rejects with a message for the student. */
export function unpackFragment(fragment: string): Promise<Attachment> {
  return unpackData(ATTACHMENT, fragment);
}
