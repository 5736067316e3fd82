// Enough to see a pattern, and far less than a file.
const SAMPLE_BYTES = 1024;
// A tenth of random bytes are control characters; a text has a stray one at most.
const CONTROL_SHARE = 0.05;

/** UTF-16, with or without its mark: Latin text then has a zero in every other byte. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length > sample.length / 4;
  if (mostlyZero(1)) return "utf-16le";
  return mostlyZero(0) ? "utf-16be" : undefined;
}

function decode(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // What Excel writes on Windows. Without `stream`, some versions of Node decode it as Latin-1 and lose dashes.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** A text file's text, with plain line ends; null if the bytes are not text. */
export function decodeText(bytes: Uint8Array): string | null {
  // DOS ends a file with Ctrl-Z, and joined files keep their byte order marks.
  const text = decode(bytes).replace(/\x1a\s*$|\ufeff/g, "");
  const sample = text.slice(0, SAMPLE_BYTES);
  const controls = sample.match(/[\0-\x08\x0e-\x1f]/g)?.length ?? 0;
  return controls > CONTROL_SHARE * sample.length ? null : text.replace(/\r{1,2}\n|\r/g, "\n");
}
