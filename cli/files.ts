import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { checkFileSize, LIMITS } from "@/lib/sheet/limits";

const REASONS: Record<string, string> = {
  ENOENT: "There is no such file. Check the path.",
  EISDIR: "This is a folder. Name the files in it.",
  EACCES: "You have no permission to read this file.",
};

/** A file's bytes. It loads no more than the limit, even from a pipe. */
export async function readInput(file: string): Promise<Uint8Array> {
  const bytes = await buffer(createReadStream(file, { end: LIMITS.fileBytes })).catch(
    (cause: NodeJS.ErrnoException) => {
      throw new Error(REASONS[cause.code ?? ""] ?? cause.message, { cause });
    },
  );
  checkFileSize(bytes.length);
  return bytes;
}
