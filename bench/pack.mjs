// How much longer a term's import takes with its lists and dates than without. It needs the built command line.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { medians } from "./sampling.mjs";
import { CLI } from "./servers.mjs";

const AT_MOST = 1.5;
const ROUNDS = 5;

const options = { with: { type: "string", multiple: true, default: [] } };
const { values, positionals: timetables } = parseArgs({ options, allowPositionals: true });
if (timetables.length === 0 || values.with.length === 0) {
  console.error("Usage: npm run bench:pack -- TIMETABLE... --with FILE [--with FILE]...");
  process.exit(2);
}

const timeImport = (files) => () => {
  const data = mkdtempSync(join(tmpdir(), "timetable-bench-"));
  try {
    const start = performance.now();
    execFileSync(process.execPath, [CLI, "import", ...files], {
      env: { ...process.env, TIMETABLE_DATA: data },
      stdio: "pipe",
    });
    return performance.now() - start;
  } finally {
    rmSync(data, { recursive: true });
  }
};

const { value, reference } = await medians(ROUNDS, {
  value: timeImport([...timetables, ...values.with]),
  reference: timeImport(timetables),
});
const ratio = value / reference;
console.log(
  `${ratio.toFixed(2)}×, at most ${AT_MOST}×: ${Math.round(value)} against ${Math.round(reference)} ms`,
);
process.exitCode = ratio <= AT_MOST ? 0 : 1;
