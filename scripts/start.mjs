import { ensureInstalled } from "./install.mjs";

ensureInstalled();
await import("./build.mjs");
process.argv.splice(2, 0, "serve");
await import("./timetable.mjs");
