import { Unzip, UnzipInflate, unzipSync, type UnzipFile } from "fflate";
import { checkUnpackedSize, SLICE_BYTES } from "@/lib/reading/grid/limits";

/** The names of a ZIP's parts. Throws if its directory, which comes last, is missing. */
export function listParts(bytes: Uint8Array): string[] {
  const names: string[] = [];
  let claimed = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      names.push(name);
      claimed += originalSize;
      return false;
    },
  });
  checkUnpackedSize(claimed);
  return names;
}

/** Writers differ in case and slashes. */
export const partKey = (name: string): string => name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();

function eachPart(bytes: Uint8Array, visit: (part: UnzipFile) => void): void {
  const unzip = new Unzip(visit);
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    unzip.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
  }
}

function unpack(part: UnzipFile, onPiece: (piece: Uint8Array) => void): void {
  part.ondata = (error, piece) => {
    if (error) throw error;
    onPiece(piece);
  };
  part.start();
}

/** A ZIP whose parts are unpacked piece by piece. */
export class Archive {
  private readonly unread = new Map<string, UnzipFile>();

  constructor(bytes: Uint8Array) {
    // The sizes that it claims may be false. Measuring first keeps nothing, and is far quicker than parsing.
    let unpacked = 0;
    eachPart(bytes, (part) => unpack(part, (piece) => checkUnpackedSize((unpacked += piece.length))));
    eachPart(bytes, (part) => this.unread.set(partKey(part.name), part));
  }

  /** A part can be streamed once. */
  stream(name: string, onPiece: (piece: Uint8Array) => void): void {
    const part = this.unread.get(partKey(name));
    if (!part) throw new Error(`The archive lacks ${name}`);
    this.unread.delete(partKey(name));
    unpack(part, onPiece);
  }
}
