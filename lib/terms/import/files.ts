import { createReadStream, existsSync } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { naturalOrder } from "@/lib/common/lists";
import { oneLine } from "@/lib/common/words";
import { checkFileSize, LIMITS } from "@/lib/reading/grid/limits";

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

/** What a system, an editor or a repository leaves in a folder. */
const CLUTTER = /^[.]|^~\$|^(?:thumbs\.db|desktop\.ini|__MACOSX)$|\.md$/i;

/** The files in a folder and in the folders within it, by name. Links are not followed. */
export async function filesIn(folder: string): Promise<{ files: string[]; leftOut: string[] }> {
  const found = { files: [] as string[], leftOut: [] as string[] };
  const entries = await readdir(folder, { withFileTypes: true });
  for (const entry of entries.sort((a, b) => naturalOrder(a.name, b.name))) {
    const file = path.join(folder, entry.name);
    if (CLUTTER.test(entry.name) || entry.isSymbolicLink()) found.leftOut.push(file);
    else if (!entry.isDirectory()) found.files.push(file);
    else {
      const inside = await filesIn(file);
      found.files.push(...inside.files);
      found.leftOut.push(...inside.leftOut);
    }
  }
  return found;
}

/** Each path that is a folder becomes its files. */
export async function expandFolders(paths: string[]): Promise<string[]> {
  const expanded = paths.map(async (each) => {
    if (!existsSync(each) || !(await stat(each)).isDirectory()) return [each];
    const { files, leftOut } = await filesIn(each);
    for (const file of leftOut) console.error(`Left out ${oneLine(file)}: it is a link, or no document.`);
    if (files.length === 0) throw new Error(`${each} is a folder with no files to import.`);
    return files;
  });
  return (await Promise.all(expanded)).flat();
}
