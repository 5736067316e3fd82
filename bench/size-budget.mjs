// Fails when the first page's JavaScript is over its budget. Unlike the timed rows, it is the same on any machine.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROWS } from "./rows.mjs";

const { measure, target } = ROWS.find(({ id }) => id === "javascript");
const data = mkdtempSync(join(tmpdir(), "timetable-size-"));
const published = { batches: [{ query: "term=SAMPLE&campus=62&year=2&batch=B3" }] };
const { value } = await measure({ data, published }).finally(() => rmSync(data, { recursive: true }));

console.log(`JavaScript: ${value.toFixed(1)} kB; at most ${target.atMost}`);
process.exitCode = value <= target.atMost ? 0 : 1;
