import { measureJavaScript } from "./javascript.mjs";
import { measureApi, measureBesideFeeds, measureMemory } from "./load.mjs";
import { measurePages } from "./pages.mjs";
import { measureRead } from "./read.mjs";

const NO_SLOWER = { noSlowerThanBeside: true };

const timed = (id, what, target) => ({
  id,
  what,
  against: "a static page with one line of text",
  unit: "ms",
  target,
  measure: (run) => measurePages({ ...run, wanted: id }),
});

const counted = (id, what, unit, atMost) => ({ ...timed(id, what, { atMost }), against: null, unit });

/** `measure` gives `value` for `serve`, its `reference` unless it is a count, and `errors` where requests can fail. */
export const ROWS = [
  timed("link", "Cold link to a batch's page, to first class", NO_SLOWER),
  timed("return", "Return visit, to first class visible", NO_SLOWER),
  timed("tap", "Cold link, until a tap has opened a class", { atMost: 7 }),
  timed("return-tap", "Return visit, until a tap has opened a class", { atMost: 4 }),
  timed("form", "Cold form: batch chosen, to week visible", { atMost: 1.6 }),
  timed("elective", "Elective toggled, to week repainted", NO_SLOWER),
  counted("bytes", "First visit that only reads a link", "MB", 1.5),
  counted("requests", "Return visit, with nothing new", "requests", 2),
  {
    id: "javascript",
    what: "JavaScript before / is usable, gzipped",
    against: null,
    unit: "kB",
    target: { atMost: 235 },
    measure: measureJavaScript,
  },
  {
    id: "read",
    what: "read of the file, whole process",
    against: "booting stock Pyodide and doing nothing",
    unit: "ms",
    target: { atMost: 1 },
    measure: measureRead,
  },
  {
    id: "api",
    what: "/api/schedule, 50 connections, varied batches",
    against: "a route that returns a constant",
    unit: "requests/s",
    target: {},
    measure: measureApi,
  },
  {
    id: "feeds",
    what: "/api/schedule, beside 16 clients of new feeds",
    against: "without them",
    unit: "requests/s",
    target: { atLeast: 0.5 },
    measure: measureBesideFeeds,
  },
  {
    id: "memory",
    what: "Server memory after 100,000 varied requests",
    against: "after 10,000",
    unit: "MB",
    target: { atMost: 1.2 },
    measure: measureMemory,
  },
];
