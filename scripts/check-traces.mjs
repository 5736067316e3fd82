// A host such as Vercel runs each route from the files that the build traced for it. This builds a copy of the
// source with a published term, and asks each route in a folder that holds its traced files and nothing else.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { copySource } from "./copy-source.mjs";
import { ROOT, run } from "./run.mjs";

const TIMETABLE =
  "B.TECH IV SEMESTER EVEN 2026\n,9-9.50,10-10.50,11-11.50\nMON,LB3(CS201)-G41/ALP,,\nTUE,,,\n";
const QUERY = "?term=EVEN26&campus=62&year=2&batch=B3";
const ROUTES = [
  { built: "api/schedule/route.js", path: `/api/schedule${QUERY}`, holds: "G41" },
  { built: "api/terms/route.js", path: "/api/terms", holds: "SAMPLE" },
  { built: "(pages)/page.js", path: `/${QUERY}`, holds: "G41" },
  { built: "week/[term]/[campus]/[year]/[batch]/page.js", path: "/week/EVEN26/62/2/B3/", holds: "G41" },
  { built: "preview.png/route.js", path: `/preview.png${QUERY}`, holds: "PNG" },
];

const LAUNCHER = `
const { config } = require("./.next/required-server-files.json");
process.env.__NEXT_PRIVATE_STANDALONE_CONFIG = JSON.stringify(config);
const NextServer = require("next/dist/server/next-server").default;
const handle = new NextServer({ dir: ".", conf: config }).getRequestHandler();
const server = require("node:http").createServer(handle);
server.listen(0, "127.0.0.1", () => console.log(server.address().port));`;

const copy = join(ROOT, "dist", "traced");
const { TIMETABLE_DATA, ...env } = process.env;
const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));
const traceOf = (file) => readJson(`${file}.nft.json`).files.map((name) => join(dirname(file), name));

async function ask({ built, path }, home) {
  const entries = [join(copy, ".next/server/app", built), join(copy, ".next/server/middleware.js")];
  const required = readJson(join(copy, ".next/required-server-files.json")).files;
  const files = [
    ...entries.flatMap((entry) => [entry, ...traceOf(entry)]),
    ...traceOf(join(copy, ".next/next-server.js")),
    ...required.map((name) => join(copy, name)),
  ];
  for (const file of new Set(files))
    cpSync(file, join(home, relative(ROOT, file)), { recursive: true, verbatimSymlinks: true });
  const server = spawn(process.execPath, ["-e", LAUNCHER], {
    cwd: join(home, relative(ROOT, copy)),
    env: { ...env, NODE_ENV: "production" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [port] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    // The host runs proxy.ts apart, and passes this header on.
    const headers = { "x-query": QUERY };
    const response = await fetch(`http://127.0.0.1:${Number(port)}${path}`, { headers });
    return { status: response.status, text: await response.text() };
  } finally {
    server.kill();
  }
}

rmSync(copy, { recursive: true, force: true });
copySource(copy);
writeFileSync(join(copy, "week.csv"), TIMETABLE);
execFileSync(process.execPath, [join(ROOT, "dist/cli/main.js"), "import", "week.csv"], { cwd: copy, env });
run("npx", ["next", "build"], { cwd: copy, stdio: ["ignore", "ignore", "inherit"] });

for (const route of ROUTES) {
  const home = mkdtempSync(join(tmpdir(), "timetable-traced-"));
  const { status, text } = await ask(route, home).finally(() => rmSync(home, { recursive: true }));
  assert.deepEqual([route.path, status, text.includes(route.holds)], [route.path, 200, true]);
  console.log(`${route.path} answers from its traced files`);
}
rmSync(copy, { recursive: true });
