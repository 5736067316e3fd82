import { existsSync } from "node:fs";
import { access, constants, mkdir, readdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { lock } from "proper-lockfile";
import { filesOf, FORMAT, HASH_LENGTH, type Manifest } from "@/lib/terms/format/manifest";
import { hashOf, LOCK, MANIFEST, readManifest, readWholeTerm } from "@/lib/terms/server/term-folder";

/** Takes a part of the term, and gives the hash by which the manifest refers to it. */
export type PutPart = (part: unknown) => string;

const EMPTY: Manifest = { ...FORMAT, sheets: [], calendarRevision: 0 };
const OURS = new RegExp(`^([0-9a-f]{${HASH_LENGTH}})\\.json$|\\.json\\.part$`);
// The lock of a killed import goes stale in 10 s, so wait well beyond that.
const WAIT = { retries: 300, factor: 1, minTimeout: 100 };

async function writeWhole(path: string, text: string): Promise<void> {
  await writeFile(`${path}.part`, text, { flush: true });
  await rename(`${path}.part`, path);
}

/** Without this, the wait for the lock would take a folder that cannot be written for one that is busy. */
export async function checkWritable(folder: string): Promise<void> {
  if (!existsSync(folder)) return checkWritable(dirname(folder));
  await access(folder, constants.W_OK).catch((cause: unknown) => {
    throw new Error(
      `${folder} cannot be written to. Change its permissions, or set TIMETABLE_DATA to another folder.`,
      { cause },
    );
  });
}

async function removeAllBut(folder: string, kept: string[]): Promise<void> {
  for (const name of await readdir(folder)) {
    const match = OURS.exec(name);
    if (match && !kept.includes(match[1] ?? "")) await rm(join(folder, name));
  }
}

/** False, with nothing written, if another import has changed the term since `before` was read. */
async function commit(
  folder: string,
  before: Manifest,
  after: Manifest,
  parts: Map<string, string>,
): Promise<boolean> {
  await mkdir(folder, { recursive: true });
  const release = await lock(folder, { lockfilePath: join(folder, LOCK), retries: WAIT });
  try {
    if (!isDeepStrictEqual((await readManifest(folder)) ?? EMPTY, before)) return false;
    // Sweeping first keeps the outgoing revision's files for the requests that are still reading them.
    await removeAllBut(folder, [...filesOf(before), ...filesOf(after)]);
    for (const hash of filesOf(after)) {
      const text = parts.get(hash);
      if (text) await writeWhole(join(folder, `${hash}.json`), text);
    }
    await writeWhole(join(folder, MANIFEST), `${JSON.stringify(after, null, 2)}\n`);
    return true;
  } finally {
    await release();
  }
}

/**
 * Changes a term all at once: its parts are written under new names, and one rename of the manifest
 * makes them current. `change` runs again if another import gets there first, so neither is lost.
 */
export async function updateTerm<Result extends { manifest: Manifest }>(
  folder: string,
  change: (before: Manifest, put: PutPart) => Promise<Result>,
): Promise<Result> {
  await checkWritable(folder);
  for (;;) {
    const before = (await readWholeTerm(folder)) ?? EMPTY;
    const parts = new Map<string, string>();
    const result = await change(before, (part) => {
      const text = JSON.stringify(part);
      const hash = hashOf(text);
      parts.set(hash, text);
      return hash;
    });
    if (await commit(folder, before, result.manifest, parts)) return result;
  }
}
