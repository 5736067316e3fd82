import { expect, test } from "vitest";
import { createRation } from "@/lib/hosting/api/ration";
import { getSchedule } from "@/lib/hosting/api/schedule";
import { ask } from "@/tests/support/cli";

test.each(["&a".repeat(300), `&without=${"X".repeat(6000)}`])(
  "a link past the limit is refused, with the limit",
  async (tail) => {
    const response = await ask(getSchedule, `campus=62&year=2&batch=A1${tail}`);
    expect([response.status, (await response.json()).error.message]).toEqual([
      414,
      expect.stringContaining("200 parameters"),
    ]);
  },
);

test("rationed work runs one piece at a time, outlives a failure, and turns a crowd away", async () => {
  const rationed = createRation("pictures", 8);
  const log = [];
  const work = (at) => async () => {
    log.push(`start ${at}`);
    await Promise.resolve();
    log.push(`end ${at}`);
    if (at === 0) throw new Error("broken");
  };
  const results = await Promise.allSettled(Array.from({ length: 9 }, (_, at) => rationed(work(at))));
  expect(log.slice(0, 4)).toEqual(["start 0", "end 0", "start 1", "end 1"]);
  expect(results.map(({ reason }) => reason?.code ?? reason?.message)).toEqual([
    "broken",
    ...Array(7).fill(undefined),
    "unavailable",
  ]);
});
