import { Unzlib } from "fflate";
import { checkUnpackedSize, SLICE_BYTES } from "../limits";

/** pdf.js unpacks each stream whole, however large. This measures them first, keeping nothing. */
export function checkStreams(bytes: Uint8Array): void {
  const text = new TextDecoder("latin1").decode(bytes);
  // "x" opens a zlib stream.
  const streamStart = /stream\r?\n(?=x)/g;
  let unpacked = 0;
  while (streamStart.test(text)) {
    const stream = bytes.subarray(streamStart.lastIndex, text.indexOf("endstream", streamStart.lastIndex));
    streamStart.lastIndex += stream.length;
    const inflate = new Unzlib((piece) => (unpacked += piece.length));
    for (
      let at = 0;
      at < stream.length && accepts(inflate, stream.subarray(at, at + SLICE_BYTES));
      at += SLICE_BYTES
    ) {
      checkUnpackedSize(unpacked);
    }
  }
}

function accepts(inflate: Unzlib, slice: Uint8Array): boolean {
  try {
    inflate.push(slice);
    return true;
  } catch {
    // Not zlib after all, or encrypted. Whether that harms the file is for pdf.js to say.
    return false;
  }
}
