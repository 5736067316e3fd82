import { afterEach, expect, test, vi } from "vitest";
import { fetchPlan, fetchTerms } from "@/lib/terms/fetch-terms";

const answer = (response: Response) => vi.spyOn(globalThis, "fetch").mockResolvedValue(response);
afterEach(() => vi.restoreAllMocks());

test("a plan is asked for by its sheet's version", async () => {
  const plan = { batch: "A1", offers: [], unreadSources: [] };
  const fetch = answer(Response.json(plan));
  expect(await fetchPlan("EVEN26", { id: "62-2", version: "abc" }, "A1")).toEqual(plan);
  expect(fetch.mock.calls[0]?.[0]).toBe("/api/terms/EVEN26/sheets/62-2/plan?batch=A1&v=abc");
});

test("the server's error keeps its code and message", async () => {
  const error = { code: "stale_version", message: "Revised." };
  answer(Response.json({ error }, { status: 404 }));
  await expect(fetchTerms()).rejects.toMatchObject(error);
});

test("a Wi-Fi login page in place of the answer is an error, not an empty list", async () => {
  answer(new Response("<h1>Sign in</h1>", { headers: { "Content-Type": "text/html" } }));
  await expect(fetchTerms()).rejects.toThrow("could not be read");
});
