import * as z from "zod/mini";
import { defineFormat, parseJson, type Format } from "@/lib/common/format";
import { omit } from "@/lib/common/lists";
import { editsGainDates, withDatedEdits } from "@/lib/common/versions";
import { editsSchema, type Edits } from "@/lib/model/edits";
import { FIELD_NAMES, type CustomEvent, type Fields } from "@/lib/model/entry";
import { baseWeekSchema } from "@/lib/model/week";
import { FRAGMENT_MARK } from "./mark";

interface FragmentKind<Data> {
  /** How such a fragment begins. */
  mark: string;
  format: Pick<Format<Data>, "unpack"> & { pack: (data: Data) => unknown };
}

/** A week with hundreds of edits is a tenth of this; deflate can swell a short link a thousandfold. */
const MAX_UNPACKED_BYTES = 512 * 1024;

const ASK_AGAIN = "Ask for the link again, and copy all of it.";
const FAULTS = {
  corrupt: `This link was cut off or altered, so part of it is missing. ${ASK_AGAIN}`,
  newer: "This link was made by a newer version of the app. Reload the page to update, then open it again.",
  large: "This link is too large to open. Ask for a new one.",
};

// Plain "deflate" ends in a checksum, which tells an altered link; "deflate-raw" has none.
const COMPRESSION = "deflate";

export async function packData<Data>({ mark, format }: FragmentKind<Data>, data: Data): Promise<string> {
  const json = new Blob([JSON.stringify(format.pack(data))]);
  if (json.size > MAX_UNPACKED_BYTES)
    throw new Error("Your edits are too large for a link. Share a backup file instead.");
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream(COMPRESSION)),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return mark + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Null once the text passes the cap. */
async function inflate(base64url: string): Promise<string | null> {
  const bytes = Uint8Array.from(atob(base64url.replaceAll("-", "+").replaceAll("_", "/")), (char) =>
    char.charCodeAt(0),
  );
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream(COMPRESSION)).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_UNPACKED_BYTES) return reader.cancel().then(() => null);
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}

/** Rejects with a message for the student. */
export async function unpackData<Data>(
  { mark, format }: FragmentKind<Data>,
  fragment: string,
): Promise<Data> {
  const json = await inflate(fragment.slice(mark.length)).catch((cause: unknown) => {
    throw new Error(FAULTS.corrupt, { cause });
  });
  if (json === null) throw new Error(FAULTS.large);
  const unpacked = format.unpack(parseJson(json));
  if (unpacked.fault) throw new Error(FAULTS[unpacked.fault]);
  return unpacked.data;
}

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
    ...edits,
    classes: edits.classes.map(({ later, ...edit }) => ({
      ...shown(edit),
      ...(later && {
        later: Object.fromEntries(Object.entries(later).map(([from, step]) => [from, shown(step)])),
      }),
    })),
    events: edits.events.map((event) => ({ note: "", ...omit(event, hidden) }) as CustomEvent),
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
