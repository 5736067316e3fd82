// All that the first page needs of the engine. Its client loads with the worker.
import { createSignal } from "@/lib/common/signal";

export type EngineStatus =
  | { state: "idle" }
  | { state: "loading"; progress: number }
  | { state: "ready" }
  | { state: "failed"; message: string };

export const engineStatus = createSignal<EngineStatus>({ state: "idle" });
