import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./run.mjs";

export const CACHE = path.join(ROOT, "node_modules", ".cache", "jiit-timetable");

function fingerprint(file) {
  const stats = statSync(path.resolve(ROOT, file), { throwIfNoEntry: false });
  return stats ? `${stats.size} ${stats.mtimeMs}` : "missing";
}

/** Runs `build` unless every file that it last returned, input or output, is as it was then. */
export async function buildIfStale(name, build) {
  const record = path.join(CACHE, `${name}.txt`);
  const lineOf = (file) => `${file}\t${fingerprint(file)}`;
  const isCurrent = (line) => line === lineOf(line.split("\t")[0]);
  if (existsSync(record) && readFileSync(record, "utf8").split("\n").every(isCurrent)) return;

  mkdirSync(CACHE, { recursive: true });
  const files = await build();
  writeFileSync(record, [...files, "package-lock.json"].map(lineOf).join("\n"));
}
