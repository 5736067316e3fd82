import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { openTab } from "@/tests/support/fake-storage";

const SITES = {
  answers: async () => Response.json({ terms: [] }),
  gone: async () => new Response("There isn't a site here.", { status: 404 }),
  fails: () => Promise.reject(new TypeError("Failed to fetch")),
  kept: async () => Response.json({ terms: [] }, { headers: { "X-Kept": "1" } }),
};

let storage;
beforeEach(() => {
  storage = openTab();
  vi.useFakeTimers({ toFake: ["Date"] });
  vi.stubGlobal("setTimeout", setImmediate);
  for (const level of ["warn", "info"] as const) vi.spyOn(console, level).mockImplementation(() => {});
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** What a visit on that day of February is told, when the list is answered with `first` and the check with `then`. */
async function toldOn(day, first, then = first, { goesOffline = false } = {}) {
  openTab(storage);
  vi.setSystemTime(new Date(`2026-02-${day}T08:00+05:30`));
  vi.stubGlobal("document", new EventTarget());
  vi.stubGlobal("window", { addEventListener() {} });
  vi.stubGlobal("navigator", { onLine: true });
  vi.stubGlobal("fetch", (_url, { method }) => {
    navigator.onLine = !goesOffline;
    return SITES[method === "HEAD" ? then : first]();
  });
  const { keepTermsFresh, siteTrouble } = await import("@/lib/student/sheets/published-terms");
  return new Promise((told) => {
    siteTrouble.set = told;
    keepTermsFresh();
  });
}

test("a site that is gone is told at once, but not for one stray 404", async () => {
  expect(await toldOn(10, "gone", "answers")).toBeNull();
  expect(await toldOn(10, "gone")).toMatch(/^Your timetable may be old: this site has moved/);
});

test("failures behind the offline copy are told after two days, and one answer ends that", async () => {
  const told = [];
  for (const day of [10, 11, 13]) told.push(await toldOn(day, "kept", "fails"));
  told.push(await toldOn(14, "answers"), await toldOn(20, "fails"));
  expect(told).toEqual([null, null, expect.stringContaining("has not answered since 10 Feb"), null, null]);
});

test("a slow network is no failure, and neither is going offline", async () => {
  for (const day of [10, 13]) expect(await toldOn(day, "kept", "answers")).toBeNull();
  for (const day of [14, 17]) expect(await toldOn(day, "kept", "fails", { goesOffline: true })).toBeNull();
  expect(await toldOn(20, "fails")).toBeNull();
});
