import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { openTab } from "@/tests/support/fake-storage";

const SITES = {
  answers: async () => Response.json({ terms: [] }),
  gone: async () => new Response("There isn't a site here.", { status: 404 }),
  fails: () => Promise.reject(new TypeError("Failed to fetch")),
};

let storage;
beforeEach(() => {
  storage = openTab();
  vi.useFakeTimers({ toFake: ["Date"] });
  vi.stubGlobal("setTimeout", setImmediate);
  vi.spyOn(console, "info").mockImplementation(() => {});
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** What a visit on that day of February is told, when its first request failed and the site then does this. */
async function toldOn(day, site, { onLine = true, answered = false } = {}) {
  openTab(storage);
  vi.setSystemTime(new Date(`2026-02-${day}T08:00+05:30`));
  vi.stubGlobal("navigator", { onLine });
  vi.stubGlobal("fetch", SITES[site]);
  await (await import("@/lib/offline/site-trouble")).noteSiteReport(answered);
  return (await import("@/lib/offline/state")).siteTrouble.get();
}

test("a site that is gone is told at once, but not for one stray failure", async () => {
  expect(await toldOn(10, "answers")).toBeNull();
  expect(await toldOn(10, "gone")).toMatch(/^Your timetable may be old: this site has moved/);
});

test("failures are told after two days, and one answer ends that", async () => {
  const told = [];
  for (const day of [10, 11, 13]) told.push(await toldOn(day, "fails"));
  told.push(await toldOn(14, "answers", { answered: true }), await toldOn(20, "fails"));
  expect(told).toEqual([null, null, expect.stringContaining("has not answered since 10 Feb"), null, null]);
});

test("a slow network is no failure, and neither is being offline", async () => {
  for (const day of [10, 13]) expect(await toldOn(day, "answers")).toBeNull();
  for (const day of [14, 17]) expect(await toldOn(day, "fails", { onLine: false })).toBeNull();
  expect(await toldOn(20, "fails")).toBeNull();
});
