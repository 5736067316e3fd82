// Builds public/engine: the Python runtime and the worker. Does nothing if they are up to date.
import { buildIfStale } from "./stale.mjs";

await buildIfStale("engine", async () => (await import("./engine/build.mjs")).build());
