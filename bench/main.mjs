import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ensureBrowser } from "../scripts/browser.mjs";
import { ensureInstalled } from "../scripts/install.mjs";
import { run } from "../scripts/run.mjs";

const USAGE = `Usage: npm run bench -- FILE [--json] [--only ROW,ROW] [--rounds N] [--beside CHECKOUT]

Publishes the timetable in FILE to a temporary folder, and measures the app against references, on loopback.
The rows are link, return, tap, return-tap, form, elective, bytes, requests, javascript, read, api, feeds and memory. The
first eight are also measured for the static site. Those, read and api are also measured for another built checkout if one is
named, and three of them must be no slower than that one. It exits with 1 if a target is missed.`;

// Several times what the slowest row takes.
const ROW_LIMIT_MS = 600_000;

function fail(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  const options = {
    json: { type: "boolean" },
    only: { type: "string" },
    beside: { type: "string" },
    rounds: { type: "string", default: "5" },
  };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 1 || !/^[1-9]\d?$/.test(values.rounds)) throw new Error(USAGE);
  const file = resolve(process.env.INIT_CWD ?? ".", positionals[0]);
  if (!existsSync(file)) throw new Error(`There is no file ${file}.`);
  const beside = values.beside && resolve(process.env.INIT_CWD ?? ".", values.beside);
  return { file, beside, json: values.json, only: values.only?.split(","), rounds: Number(values.rounds) };
}

async function measureRow({ measure, ...row }, context) {
  const limit = setTimeout(() => fail(`The row "${row.id}" did not finish.`), ROW_LIMIT_MS);
  const result = await measure(context);
  clearTimeout(limit);
  const { value, site = value, reference = 1, beside = Infinity, errors } = result;
  const { atLeast = 0, atMost = Infinity, noSlowerThanBeside } = row.target;
  const meets = (figure) => atLeast <= figure / reference && figure / reference <= atMost;
  const met = meets(value) && meets(site) && !errors && !(noSlowerThanBeside && value > beside);
  return { ...row, ...result, ratio: value / reference, met };
}

function describe({ what, target, met, value, site, beside, reference, unit, errors }) {
  const shown = (figure) =>
    reference
      ? `${(figure / reference).toFixed(2)}× (${Math.round(figure)})`
      : String(Number(figure.toFixed(2)));
  const unbounded = target.noSlowerThanBeside && beside !== undefined ? "no slower" : "no target";
  const limit = target.atMost ? `at most ${target.atMost}` : target.atLeast && `at least ${target.atLeast}`;
  const bound = limit ? `${limit}${reference ? "×" : ""}` : unbounded;
  const figures = [
    shown(value),
    site !== undefined && `site ${shown(site)}`,
    beside !== undefined && `beside ${shown(beside)}`,
    reference ? `against ${Math.round(reference)} ${unit}` : unit,
    errors !== undefined && `${errors} errors`,
  ];
  return `${what.padEnd(47)}${bound.padEnd(15)}${met ? "met   " : "MISSED"}  ${figures.filter(Boolean).join("; ")}`;
}

async function main() {
  const { file, beside, json, only, rounds } = readArguments();
  ensureInstalled();
  const [{ ROWS }, { publish }] = await Promise.all([import("./rows.mjs"), import("./published.mjs")]);
  if (only?.some((id) => !ROWS.some((row) => row.id === id))) throw new Error(USAGE);
  ensureBrowser();
  run("node", ["scripts/build.mjs"], { stdio: ["ignore", 2, 2] });

  const data = mkdtempSync(join(tmpdir(), "timetable-bench-"));
  process.on("exit", () => rmSync(data, { recursive: true, force: true }));
  const context = { file, beside, data, rounds, published: await publish(file, data) };
  const machine = `${availableParallelism()} × ${cpus()[0]?.model}, Node ${process.versions.node}`;
  if (!json) console.log(`${basename(file)} on ${machine}; medians of ${rounds}`);

  const rows = [];
  for (const row of ROWS.filter(({ id }) => only?.includes(id) ?? true)) {
    rows.push(await measureRow(row, context));
    if (!json) console.log(describe(rows.at(-1)));
  }
  if (json) console.log(JSON.stringify({ file: basename(file), machine, rounds, rows }));
  process.exitCode = rows.every(({ met }) => met) ? 0 : 1;
}

// Exiting, unlike dying of the signal, stops the servers.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => fail("Stopped."));
await main().catch((error) => fail(error.message));
