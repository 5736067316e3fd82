// Installs the package in an empty folder, and runs each command there. It packs this checkout, unless it is
// given what to install: node scripts/check-package.mjs [git+file:///path/to/checkout]
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { run } from "./run.mjs";

const TIMETABLE = `B.TECH IV SEMESTER EVEN 2026
,9-9.50,10-10.50,11-11.50
MON,LB3(CS201)-G1/ALP,,TB4(CS201)-TS1/ALP
TUE,,LB3-B4(MA201)-G2/BRA,
`;

const home = mkdtempSync(join(tmpdir(), "jiit-timetable-"));
process.on("exit", () => rmSync(home, { recursive: true, force: true }));
const bin = join(home, "node_modules", ".bin", "jiit-timetable");
const there = {
  cwd: home,
  env: { ...process.env, TIMETABLE_DATA: "" },
  stdio: ["ignore", "pipe", "inherit"],
};
const cli = (...args) => JSON.parse(execFileSync(bin, [...args, "--json"], there));
const roomsOf = ({ classes }) => classes.map(({ room }) => room);

function pack() {
  run("npm", ["pack", "--loglevel=warn", "--pack-destination", home]);
  return join(home, readdirSync(home)[0]);
}

async function checkServer(origin) {
  const get = async (path, headers) => {
    const response = await fetch(origin + path, { headers });
    assert.equal(response.status, 200, path);
    return response;
  };
  const terms = async () => (await (await get("/api/terms")).json()).terms.map(({ id }) => id);
  assert.deepEqual(await terms(), ["SAMPLE"]);
  cli("import", "week.csv");
  assert.deepEqual(await terms(), ["EVEN26", "SAMPLE"]);
  assert.deepEqual(roomsOf(await (await get("/api/schedule?campus=62&year=2&batch=B3")).json()), [
    "G1",
    "G2",
  ]);

  assert.equal((await fetch(`${origin}/api/terms/%E0/dates`)).status, 400);

  const page = await (await get("/?term=SAMPLE&campus=62&year=2&batch=B3")).text();
  assert.match(page, /Data Structures/);
  await get(/<script src="([^"]+)"/.exec(page)[1]);
  for (const path of ["/sw.js", "/preview.png?term=SAMPLE&campus=62&year=2&batch=B3"]) await get(path);
  const { icons } = await (await get("/manifest.webmanifest")).json();
  for (const { src } of icons) await get(src);
  const { version } = await (await get("/engine/manifest.json")).json();
  const runtime = await get(`/engine/${version}/pyodide.asm.wasm`, { "Accept-Encoding": "br" });
  assert.equal(runtime.headers.get("content-encoding"), "br");
  assert.ok(WebAssembly.validate(await runtime.arrayBuffer()));
}

const spec = process.argv[2] ?? pack();
writeFileSync(join(home, "package.json"), "{}");
writeFileSync(join(home, "week.csv"), TIMETABLE);
run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", spec], { cwd: home });

assert.deepEqual(roomsOf(cli("read", "week.csv").sheets[0]), ["G1", "TS1", "G2"]);
assert.deepEqual(roomsOf(cli("week", "week.csv", "--batch", "B4")), ["TS1", "G2"]);

const server = spawn(bin, ["serve", "--host", "127.0.0.1", "--port", "0"], there);
const exited = once(server, "exit");
try {
  let origin;
  for await (const line of createInterface(server.stdout)) if ((origin = /http:\S+\d/.exec(line)?.[0])) break;
  assert.ok(origin, "serve ended without listening");
  await checkServer(origin);
} finally {
  server.kill();
  await exited;
}
console.log("The installed package reads, shows a week, imports and serves.");
