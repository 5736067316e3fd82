// Writes the engine's patterns of subject codes to lib/model/shapes.json.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { loadPyodide } from "pyodide";

const pyodide = await loadPyodide();
pyodide.mountNodeFS("/source", resolve("python"));
const json = pyodide.runPython(`
import sys

sys.dont_write_bytecode = True
sys.path.insert(0, "/source")
from timetable.shapes import shapes_json

shapes_json()
`);
writeFileSync("lib/model/shapes.json", json);
