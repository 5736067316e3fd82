import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { RuledPdf } from "@/tests/support/ruled-pdf";
import { SMALL_TIMETABLE, workbook } from "@/tests/support/workbook";

const CLI = path.resolve("dist/cli/main.js");
const cwd = mkdtempSync(path.join(tmpdir(), "read-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const pdf = new RuledPdf()
  .row(0, ["", "9-9.50", "10-10.50", "11-11.50"])
  .row(1, ["MON", "LA1(CS101)-G1/AAA", "", ""]);
const manyClasses = Array.from({ length: 1000 }, (_, at) => ["MON", `LA1(CS101)-G${at}/AAA`]);
writeFileSync(path.join(cwd, "small.xlsx"), workbook({ rows: SMALL_TIMETABLE }));
writeFileSync(path.join(cwd, "misnamed.csv"), pdf.bytes());
writeFileSync(
  path.join(cwd, "big.xlsx"),
  workbook({ rows: [...SMALL_TIMETABLE.slice(0, 2), ...manyClasses] }),
);

const run = (...args: string[]) => spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8" });

test("--json gives a whole line for each file, and goes on after one that fails", () => {
  const { stdout, stderr, status } = run("read", "--json", "missing.xlsx", "misnamed.csv", "big.xlsx");
  const [missing, misnamed, big] = stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(missing).toEqual({ file: "missing.xlsx", error: "There is no such file. Check the path." });
  expect(misnamed.sheets[0].classes).toMatchObject([
    { cell: null, day: "Monday", start: "09:00", room: "G1" },
  ]);
  expect(big.sheets[0].classes).toHaveLength(1000);
  expect([status, stderr]).toEqual([1, "missing.xlsx: There is no such file. Check the path.\n"]);
});

test("without --json it prints for people", () => {
  const { stdout, status } = run("read", "small.xlsx");
  expect(stdout).toContain('small.xlsx, sheet "Sheet1": term EVEN26, campus 62, year 1');
  expect(stdout).toContain("  Mon 10:00-11:50  P  Programming Lab (CS171)  A1  CL01  BBB\n");
  expect(stdout).toContain('  struck  C4  "TA2(MA101)-TS1/CCC"');
  expect(status).toBe(0);
});

test("a reader that leaves early causes no error", async () => {
  const child = spawn(process.execPath, [CLI, "read", "--json", "big.xlsx"], { cwd });
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
});

test.each([
  [["--help"], "Usage: jiit-timetable COMMAND"],
  [["read", "--help"], "Usage: jiit-timetable read"],
])("%j prints help", (args, start) => {
  expect(run(...args)).toMatchObject({ status: 0, stdout: expect.stringContaining(start) });
});

test.each([
  [["reed"], 'There is no command "reed"'],
  [["read"], "Name a file to read"],
  [["read", "--jsn", "small.xlsx"], "Unknown option '--jsn'"],
  [["read", "."], "This is a folder"],
])("%j fails on stderr", (args, message) => {
  expect(run(...args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
});
