import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import * as z from "zod/mini";
import { filesOf, HASH_LENGTH, parseManifest, type Manifest } from "@/lib/terms/format/manifest";

export const MANIFEST = "term.json";
export const LOCK = ".lock";

/** Where `import` writes and the server reads. */
export function dataFolder(): string {
  return resolve(/* turbopackIgnore: true */ process.env.TIMETABLE_DATA || "timetable-data");
}

export function hashOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, HASH_LENGTH);
}

export function pathIn(folder: string, name: string): string {
  return join(/* turbopackIgnore: true */ folder, name);
}

function isMissing(error: unknown): boolean {
  return ["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(/* turbopackIgnore: true */ folder);
  } catch (error) {
    if (isMissing(error)) return [];
    throw error;
  }
}

export class DamagedTerm extends Error {
  constructor(path: string, why: string) {
    super(`${path} is damaged: ${why}. Restore its folder, or withdraw the term and import it again.`);
  }
}

async function readText(path: string): Promise<string | null> {
  try {
    return await readFile(/* turbopackIgnore: true */ path, "utf8");
  } catch (error) {
    if (isMissing(error)) return null;
    throw new DamagedTerm(path, (error as Error).message);
  }
}

function parse<T>(path: string, text: string, check: (json: unknown) => T): T {
  try {
    return check(JSON.parse(text));
  } catch (error) {
    const issue = error instanceof z.core.$ZodError && error.issues[0];
    throw new DamagedTerm(path, issue ? `"${issue.path.join(".")}" is missing or wrong` : "it is not JSON");
  }
}

/** Null where nothing has been published. */
export async function readManifest(folder: string): Promise<Manifest | null> {
  const path = pathIn(folder, MANIFEST);
  const text = await readText(path);
  if (text === null) return null;
  const manifest = parse(path, text, parseManifest);
  if (manifest) return manifest;
  throw new Error(`${path} was published by a newer version of jiit-timetable. Update this one to read it.`);
}

async function readVerified(folder: string, hash: string): Promise<string> {
  const path = pathIn(folder, `${hash}.json`);
  const text = await readText(path);
  if (text === null) throw new DamagedTerm(path, "it is missing");
  if (hashOf(text) !== hash) throw new DamagedTerm(path, "its content has changed");
  return text;
}

export async function readPart<T>(folder: string, hash: string, schema: z.ZodMiniType<T>): Promise<T> {
  return parse(pathIn(folder, `${hash}.json`), await readVerified(folder, hash), (json) =>
    z.parse(schema, json),
  );
}

/** The manifest, once every file that it names has been checked. Null where nothing has been published. */
export async function readWholeTerm(folder: string): Promise<Manifest | null> {
  const manifest = await readManifest(folder);
  if (!manifest) {
    // A term's first import writes the manifest last, under the lock.
    const names = namesIn(folder);
    if (names.length === 0 || names.includes(LOCK) || names.includes(MANIFEST)) return null;
    throw new DamagedTerm(pathIn(folder, MANIFEST), "it is missing");
  }
  for (const hash of filesOf(manifest)) await readVerified(folder, hash);
  return manifest;
}
