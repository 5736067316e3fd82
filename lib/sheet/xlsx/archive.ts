import { Unzip, UnzipInflate, unzipSync, type UnzipFile } from "fflate";
import { checkUnpackedSize, SLICE_BYTES } from "../limits";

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

/** A ZIP whose parts are unpacked piece by piece, and counted: the sizes it claims may be false. */
export class Archive {
  private readonly unread = new Map<string, UnzipFile>();
  private unpacked = 0;

  constructor(bytes: Uint8Array) {
    const unzip = new Unzip((part) => this.unread.set(partKey(part.name), part));
    unzip.register(UnzipInflate);
    for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
      unzip.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
    }
  }

  /** A part can be streamed once. */
  stream(name: string, onPiece: (piece: Uint8Array) => void): void {
    const part = this.unread.get(partKey(name));
    if (!part) throw new Error(`The archive lacks ${name}`);
    this.unread.delete(partKey(name));
    part.ondata = (error, piece) => {
      if (error) throw error;
      this.unpacked += piece.length;
      checkUnpackedSize(this.unpacked);
      onPiece(piece);
    };
    part.start();
  }
}
