// Runs tests/python in Pyodide, the interpreter that the product uses. An argument keeps the files named so.
import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { loadPyodide } from "pyodide";

const modules = readdirSync("tests/python", { recursive: true })
  .filter((path) => /(^|[\\/])test_\w+\.py$/.test(path) && path.includes(process.argv[2] ?? ""))
  .map((path) => path.slice(0, -".py".length).replaceAll(/[\\/]/g, "."))
  .sort();

const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0" } });
pyodide.mountNodeFS("/source", resolve("python"));
pyodide.mountNodeFS("/model", resolve("lib/model"));
pyodide.mountNodeFS("/tests", resolve("tests/python"));

const [passed, failed] = pyodide
  .runPython(
    `
import sys
import unittest

sys.dont_write_bytecode = True
sys.path[:0] = ["/source", "/tests"]
result = unittest.TextTestRunner().run(unittest.defaultTestLoader.loadTestsFromNames(${JSON.stringify(modules)}))
# A test fails once, however many of its subtests do.
failed = {getattr(test, "test_case", test).id() for test, _ in result.failures + result.errors}
[result.testsRun - len(result.skipped) - len(failed), len(failed)]
`,
  )
  .toJs();

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
