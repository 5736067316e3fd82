import { createHash } from "node:crypto";
import { loadPyodide } from "pyodide";
import { expect, test } from "vitest";
import { builtRuntime, createNodeEngine } from "@/lib/reading/engine/node";
import { SMALL_TIMETABLE, workbook } from "@/tests/support/workbook";

const engine = await createNodeEngine();
const bytes = workbook({ rows: SMALL_TIMETABLE }, { hidden: true, rows: SMALL_TIMETABLE });
const file = await engine.open("small.xlsx", bytes);

test("a workbook's visible sheet becomes a catalog, stamped with the engine and the file", async () => {
  const [catalog, ...others] = await engine.read(file);
  expect(others).toEqual([]);
  expect(catalog).toMatchObject({
    engine: expect.stringMatching(/^[\da-f]{12}$/),
    fileName: "small.xlsx",
    fileHash: createHash("sha256").update(bytes).digest("hex"),
    batches: ["A1", "A2"],
    classes: [
      { day: "Monday", start: "09:00", end: "09:50", subject: "Programming" },
      { day: "Monday", start: "10:00", end: "11:50", subject: "Programming Lab" },
      { day: "Tuesday", start: "11:00", end: "11:50", subject: "Calculus" },
    ],
    notes: [{ cell: "C4", kind: "struck" }],
  });
});

test("corrections and overrides reach the reader, in any script", async () => {
  const corrections = [{ text: "LA1,A2(MA101)-G2/CCC", replacement: "कक्षा 😀" }];
  const [catalog] = await engine.read(file, { corrections, overrides: { year: 3 } });
  expect(catalog?.year).toBe(3);
  expect(catalog?.cells.at(-1)?.retyped).toBe("कक्षा 😀");
});

test("plans come in the order asked", async () => {
  const [catalog] = await engine.read(file);
  const plans = await engine.plan(catalog!, ["A2", "A1"]);
  expect(
    plans.map(({ batch, offers }) => [batch, offers.filter(({ role }) => role === "core").length]),
  ).toEqual([
    ["A2", 2],
    ["A1", 3],
  ]);
});

test("a sheet that is no timetable is refused, and the engine goes on", async () => {
  const list = await engine.open("list.xlsx", workbook({ rows: [["Milk", "Bread"]] }));
  await expect(engine.read(list)).rejects.toMatchObject({
    name: "OtherDocument",
    message: expect.stringContaining("timetable"),
  });
  expect(await engine.read(file)).toHaveLength(1);
});

test("the trimmed library has what Python imports only on use", async () => {
  const pyodide = await loadPyodide({ indexURL: builtRuntime().folder });
  expect(
    pyodide.runPython(`"é".encode("latin-1").decode("cp437").encode("unicode_escape").decode("ascii")`),
  ).toBe("\\u0398");
  expect(pyodide.runPython(`import collections; collections.Counter("abb").most_common(1)[0][0]`)).toBe("b");
  expect(pyodide.runPython(`import time; time.strptime("09:50", "%H:%M").tm_min`)).toBe(50);
  expect(() => pyodide.runPython(`import timetable.api; timetable.api.read("{}")`)).toThrow(
    /in read\nKeyError: 'sheets'/,
  );
  expect(() => pyodide.runPython("import unittest")).toThrow("ModuleNotFoundError");
});
