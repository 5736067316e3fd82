import { mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { loadPyodide } from "pyodide";
import { ROOT } from "../run.mjs";
import { CACHE } from "../stale.mjs";

// The standard library imports these only when a function is called, so importing ours does not reveal them.
const LAZY_MODULES = [
  "_colorize",
  "_strptime",
  "ast",
  "copy",
  "encodings.ascii",
  "encodings.cp437",
  "encodings.latin_1",
  "encodings.unicode_escape",
  "heapq",
  "linecache",
  "tokenize",
  "warnings",
];

const stock = (name) => readFileSync(fileURLToPath(import.meta.resolve(`pyodide/${name}`)));

async function trimmedLibrary() {
  const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0", PYTHONDONTWRITEBYTECODE: "1" } });
  const bytecodeCache = path.join(CACHE, "bytecode");
  mkdirSync(bytecodeCache, { recursive: true });
  pyodide.mountNodeFS("/cache", bytecodeCache);
  pyodide.mountNodeFS("/source", path.join(ROOT, "python"));
  // Listed before the packer runs: its imports are not the engine's.
  const modules = pyodide.runPython(`
import sys
sys.path.insert(0, "/source")
import timetable.api, ${LAZY_MODULES.join(", ")}
list(sys.modules)`);
  pyodide.runPython(readFileSync(new URL("trim_stdlib.py", import.meta.url), "utf8"));
  pyodide.globals.get("pack")(modules, "/stdlib.zip");
  return pyodide.FS.readFile("/stdlib.zip");
}

/** A Pyodide distribution, by file name: no packages, and a standard library cut down to what ours needs. */
export async function runtimeFiles() {
  const { info } = JSON.parse(stock("pyodide-lock.json"));
  return {
    "pyodide.mjs": stock("pyodide.mjs"),
    "pyodide.asm.mjs": stock("pyodide.asm.mjs"),
    "pyodide.asm.wasm": stock("pyodide.asm.wasm"),
    "pyodide-lock.json": Buffer.from(JSON.stringify({ info, packages: {} })),
    "python_stdlib.zip": await trimmedLibrary(),
  };
}
