import { detect } from "chardet";

// Ten times the largest real text file. Telling the encoding of 20 MB would take ten seconds.
const SAMPLE_BYTES = 1_000_000;
// A tenth of random bytes are control characters; a text has a stray one at most.
const CONTROL_SHARE = 0.05;

/** A text file's text, with plain line ends; null if the bytes are not text that a browser can decode. */
export function decodeText(bytes: Uint8Array): string | null {
  let text: string;
  try {
    // Without `stream`, some versions of Node decode Windows-1252 as Latin-1, and lose its dashes.
    text = new TextDecoder(detect(bytes.subarray(0, SAMPLE_BYTES)) ?? undefined).decode(bytes, {
      stream: true,
    });
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
  const controls = text.slice(0, SAMPLE_BYTES).match(/[\0-\x08\x0e-\x19\x1b-\x1f]/g)?.length ?? 0;
  if (controls > CONTROL_SHARE * Math.min(text.length, SAMPLE_BYTES)) return null;
  // DOS ends a file with Ctrl-Z, and joined files keep their byte order marks.
  return text.replace(/\x1a\s*$|\ufeff/g, "").replace(/\r{1,2}\n|\r/g, "\n");
}
