import { proxy } from "comlink";
import { BASE_PATH } from "@/lib/common/host";
import { Connection } from "./connection";
import type { Engine } from "./engine";
import { engineStatus, type EngineStatus } from "./status";

let current: Connection | undefined;

function disconnect(reason: Error, next: EngineStatus): void {
  current?.close(reason);
  current = undefined;
  engineStatus.set(next);
}

function lose(reason: string): void {
  const booted = engineStatus.get().state === "ready";
  const message = booted
    ? `The timetable reader failed (${reason}). Try again.`
    : `The timetable reader could not be loaded (${reason}). Check your connection, and try again.`;
  disconnect(new Error(message), booted ? { state: "idle" } : { state: "failed", message });
}

function connect(): Connection {
  if (current) return current;
  const connection: Connection = new Connection(
    `${BASE_PATH}/engine/${process.env.ENGINE_VERSION}/worker.js`,
    (reason) => {
      if (current === connection) lose(reason);
    },
  );
  current = connection;

  function onProgress(share: number): void {
    const status = engineStatus.get();
    // Progress comes on a channel of its own, so it can arrive late.
    if (current !== connection || status.state !== "loading") return;
    connection.heard();
    const progress = Math.floor(share * 100) / 100;
    if (progress > status.progress) engineStatus.set({ state: "loading", progress });
  }

  connection
    .call((api) => api.ready(proxy(onProgress)))
    // Whatever closed the connection has put its reason in the status.
    .then(
      () => engineStatus.set({ state: "ready" }),
      () => undefined,
    );
  engineStatus.set({ state: "loading", progress: 0 });
  return connection;
}

/** The engine in the browser. A call starts the worker if none is running. */
export const engine: Engine = {
  open: async (fileName, bytes) => connect().call((api) => api.open(fileName, bytes)),
  read: async (file, options) => connect().call((api) => api.read(file, options)),
  plan: async (catalog, batches) => connect().call((api) => api.plan(catalog, batches)),
};

/** Loads the runtime ahead of need, or again after a failure. The outcome shows in the status. */
export function startEngine(): void {
  connect();
}

/** Stops the worker at once. Calls under way reject with an AbortError. */
export function cancelEngine(): void {
  disconnect(new DOMException("Reading was cancelled.", "AbortError"), { state: "idle" });
}
