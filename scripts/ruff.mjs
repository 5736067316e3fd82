// Lints the Python files and checks their format; with --write, formats them. Ruff's WebAssembly build needs
// no system Python, but has no command line and knows no paths, so this applies ruff.toml for it.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { parse } from "smol-toml";

const FOLDERS = ["python", "scripts", "tests"];
const write = process.argv.includes("--write");
const { lint, ...settings } = parse(readFileSync("ruff.toml", "utf8"));
const { "per-file-ignores": ignores, ...rules } = lint;

function check(file, workspace) {
  const source = readFileSync(file, "utf8");
  const formatted = workspace.format(source);
  if (write && formatted !== source) writeFileSync(file, formatted);
  const faults = workspace
    .check(write ? formatted : source)
    .map(({ start_location: at, code, message }) => `${file}:${at.row}:${at.column} ${code} ${message}`);
  return write || formatted === source ? faults : [...faults, `${file} is not formatted: npm run format`];
}

let [files, faults] = [0, 0];
for (const folder of FOLDERS) {
  const ignore = ignores[`${folder}/**`] ?? [];
  const workspace = new Workspace({ ...settings, lint: { ...rules, ignore } }, PositionEncoding.Utf16);
  for (const name of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".py"))) {
    const found = check(join(folder, name), workspace);
    for (const fault of found) console.error(fault);
    files += 1;
    faults += found.length;
  }
}
console.log(`Ruff: ${files} files, ${faults} faults`);
process.exitCode = faults > 0 ? 1 : 0;
