import { expose } from "comlink";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { cancelEngine, engine, startEngine } from "@/lib/reading/engine/client";
import { engineStatus } from "@/lib/reading/engine/status";
import { Refusal } from "@/lib/reading/grid/limits";

const FILE = { fileName: "a.xlsx", fileHash: "", sheets: [] };
const never = () => new Promise(() => {});
const ready = vi.fn();
const read = vi.fn();
let workers: (MessagePort & { terminate: () => void })[];

beforeEach(() => {
  workers = [];
  ready.mockReset();
  read.mockReset().mockResolvedValue(["catalog"]);
  // A real channel, whose other end stands in for the worker's script.
  vi.stubGlobal("Worker", function () {
    const { port1, port2 } = new MessageChannel();
    expose({ ready: (report: unknown) => ready(report), read: () => read() }, port2);
    port1.start();
    workers.push(Object.assign(port1, { terminate: vi.fn(() => port1.close()) }));
    return port1;
  });
});

afterEach(() => {
  cancelEngine();
  vi.useRealTimers();
});

const becomes = (state: string) => vi.waitFor(() => expect(engineStatus.get().state).toBe(state));

test("the status follows the download, and calls share one worker", async () => {
  ready.mockImplementation((report) => report(0.5));
  const seen: unknown[] = [];
  const unsubscribe = engineStatus.subscribe(() => seen.push(engineStatus.get()));
  await Promise.all([engine.read(FILE), engine.read(FILE)]);
  await becomes("ready");
  unsubscribe();
  expect(seen).toEqual([
    { state: "loading", progress: 0 },
    { state: "loading", progress: 0.5 },
    { state: "ready" },
  ]);
  expect(workers).toHaveLength(1);
});

test("a failed boot says why, and can be tried again", async () => {
  ready.mockRejectedValueOnce(new Error("HTTP 503"));
  startEngine();
  await becomes("failed");
  expect(engineStatus.get()).toMatchObject({
    message: expect.stringContaining("could not be loaded (HTTP 503)"),
  });
  startEngine();
  await becomes("ready");
});

test("cancelling stops the worker and rejects its calls; the next call has a new one", async () => {
  const cancelled = engine.read(FILE);
  cancelEngine();
  await expect(cancelled).rejects.toMatchObject({ name: "AbortError" });
  expect(workers[0]?.terminate).toHaveBeenCalled();
  expect(await engine.read(FILE)).toEqual(["catalog"]);
  expect(workers).toHaveLength(2);
});

test("a refused file keeps the worker, and a crash replaces it", async () => {
  read.mockRejectedValueOnce(new Refusal("No timetable.")).mockRejectedValueOnce(new Error("out of memory"));
  await expect(engine.read(FILE)).rejects.toThrow(/^No timetable\.$/);
  await expect(engine.read(FILE)).rejects.toThrow("The timetable reader failed (out of memory)");
  expect(workers).toHaveLength(1);
  expect(await engine.read(FILE)).toEqual(["catalog"]);
  expect(workers).toHaveLength(2);
});

test("a worker that dies rejects the call that waits for it", async () => {
  read.mockImplementation(never);
  const waiting = engine.read(FILE);
  workers[0]?.dispatchEvent(new Event("error"));
  await expect(waiting).rejects.toThrow("its script did not load");
});

test("a worker that hangs is replaced, and an idle one is left alone", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  await engine.read(FILE);
  await becomes("ready");
  vi.advanceTimersByTime(600_000);
  expect(engineStatus.get().state).toBe("ready");

  read.mockImplementation(never);
  const hung = engine.read(FILE);
  vi.advanceTimersByTime(90_000);
  await expect(hung).rejects.toThrow("it stopped answering");
  expect(engineStatus.get().state).toBe("idle");
});
