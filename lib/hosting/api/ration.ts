import { setTimeout as sleep } from "node:timers/promises";
import { TermError } from "@/lib/terms/format/error";

/** After each job, the next waits this many times as long as it took, so that other requests are served. */
const REST_PER_WORK = 4;

/** Runs jobs that block the event loop one at a time, and for at most a fifth of the time. */
export function createRation(
  jobs: string,
  maxWaiting: number,
): <Result>(work: () => Promise<Result>) => Promise<Result> {
  let free: Promise<unknown> = Promise.resolve();
  let waiting = 0;
  return async (work) => {
    if (waiting >= maxWaiting)
      throw new TermError("unavailable", `Too many ${jobs} are being made. Try again in a moment.`);
    waiting += 1;
    let started = 0;
    const result = free.then(() => {
      started = performance.now();
      return work();
    });
    free = Promise.allSettled([result]).then(() =>
      sleep((performance.now() - started) * REST_PER_WORK, null, { ref: false }),
    );
    return result.finally(() => (waiting -= 1));
  };
}
