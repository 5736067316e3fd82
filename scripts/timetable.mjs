// The command line in a checkout: builds what is stale, then runs it.
import { existsSync } from "node:fs";
import path from "node:path";
import { ensureInstalled } from "./install.mjs";
import { ROOT } from "./run.mjs";

if (!existsSync(path.join(ROOT, "node_modules"))) ensureInstalled();
await import("./build-engine.mjs");
await import("./build-cli.mjs");

// npm moves to the project's root, but paths are the caller's. The data stays where `npm start` looks for it.
if (process.env.npm_lifecycle_event === "timetable" && process.env.INIT_CWD)
  process.chdir(process.env.INIT_CWD);
process.env.TIMETABLE_DATA ||= path.join(ROOT, "timetable-data");
await import("../dist/cli/main.js");
