import { parseJson, type Format } from "@/lib/common/format";

export interface FragmentKind<Data> {
  /** How such a fragment begins. */
  mark: string;
  format: Format<Data>;
}

/** A week with hundreds of edits is a tenth of this; deflate can swell a short link a thousandfold. */
const MAX_UNPACKED_BYTES = 512 * 1024;

const ASK_AGAIN = "Ask for the link again, and copy all of it.";
const FAULTS = {
  corrupt: `This link was cut off or altered, so the edits or the week in it cannot be read. ${ASK_AGAIN}`,
  newer: "This link was made by a newer version of the app. Reload the page to update, then open it again.",
  large: "This link unpacks to more than a schedule could need, so it was not opened. Ask for a new one.",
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
