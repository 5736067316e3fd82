import { wrap, type Remote } from "comlink";
import { messageOf } from "@/lib/common/words";
import { isRefusal } from "@/lib/reading/grid/limits";
import type { WorkerApi } from "./worker";

// Far longer than the largest allowed file takes on a slow phone. Each sign of life starts it again.
const SILENCE_MS = 90_000;

/** One worker, from its start until it is closed, dies or hangs. After that, its calls have all settled. */
export class Connection {
  private readonly worker: Worker;
  private readonly api: Remote<WorkerApi>;
  private readonly pending = new Set<(reason: Error) => void>();
  private watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(
    url: string,
    private readonly onLost: (reason: string) => void,
  ) {
    this.worker = new Worker(url, { type: "module" });
    this.api = wrap<WorkerApi>(this.worker);
    this.worker.addEventListener("error", (event) => onLost(event.message || "its script did not load"));
  }

  call<T>(send: (api: Remote<WorkerApi>) => Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (this.pending.add(reject).size === 1) this.heard();
      send(this.api)
        .then(resolve, (error: unknown) => {
          // A refusal is about the input. Anything else may have left the runtime broken.
          if (isRefusal(error)) reject(error);
          else this.onLost(messageOf(error).trim().split("\n").pop() ?? "");
        })
        .finally(() => {
          this.pending.delete(reject);
          this.heard();
        });
    });
  }

  /** Restarts the watchdog: the worker has just answered or reported progress. */
  heard(): void {
    clearTimeout(this.watchdog);
    if (this.pending.size > 0)
      this.watchdog = setTimeout(() => this.onLost("it stopped answering"), SILENCE_MS);
  }

  close(reason: Error): void {
    this.worker.terminate();
    clearTimeout(this.watchdog);
    this.pending.forEach((reject) => reject(reason));
    this.pending.clear();
  }
}
