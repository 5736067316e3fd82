import { readFileSync } from "node:fs";
import { test as base, expect } from "./browser";
import { startGateway } from "./gateway";

export const test = base.extend({
  serviceWorkers: "allow",
  gateway: async ({ sampleServer }, provide) => {
    const gateway = await startGateway(sampleServer.url);
    await provide(gateway);
    gateway.stop();
  },
});

/** The paths in the service worker's caches. */
export function kept(page) {
  return page.evaluate(async () => {
    const lists = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return lists.flat().map(({ url }) => new URL(url).pathname);
  });
}

/** Waits until the app, and the data of the week on the page, are kept. */
export async function keptApp(page) {
  const parts = [/^\/api\/terms$/, /\/dates$/, /\/sheets\/[^/]+$/, /\/plan$/].map((part) =>
    expect.stringMatching(part),
  );
  await expect.poll(() => kept(page), { timeout: 30_000 }).toEqual(expect.arrayContaining(parts));
}

async function keptRuntime(page) {
  const { files } = JSON.parse(readFileSync("public/engine/manifest.json", "utf8"));
  const count = async () => (await kept(page)).filter((path) => path.includes("/engine/")).length;
  await expect.poll(count, { timeout: 60_000 }).toBe(files.length);
}

/** So that only the service worker can answer. */
export async function clearHttpCache(page) {
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
}

export function saveData(context) {
  return context.addInitScript(() =>
    Object.defineProperty(navigator.connection, "saveData", { value: true }),
  );
}

/** The runtime loads once the form is opened. */
export async function keepRuntime(page) {
  const change = page.getByRole("button", { name: "Change", exact: true });
  await change.click();
  await keptRuntime(page);
  await change.click();
}
