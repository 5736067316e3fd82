import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { addDays, halfYearOf, indiaNow, instantOf, startOfWeek } from "@/lib/model/date";
import { startServer, startSite, WITH_SYNC } from "./server";

export { expect };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** A day of a week in which the sample term has no holiday; 0 is Monday. */
export function sampleTime(days, time) {
  const monday = startOfWeek(addDays(halfYearOf(indiaNow(Date.now()).date).from, 14));
  return instantOf(addDays(monday, days), time);
}

async function installWorker(context) {
  const page = await context.newPage();
  await page.goto("./api/openapi.json");
  await page.evaluate(() => navigator.serviceWorker.register("../sw.js").then(() => {}));
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.close();
}

export const test = base.extend({
  /** The sample is a static site under a sub-path, in place of `serve`. */
  onSite: [false, { option: true, scope: "worker" }],
  /** Shared by a worker's tests, with the sample term alone. Never publish to it. */
  sampleServer: [
    async ({ onSite }, provide) => {
      const server = await (onSite ? startSite() : startServer());
      await provide(server);
      await server.stop();
    },
    { scope: "worker" },
  ],
  /** The same, with sync turned on. Declared here since a worker is started anew for each set of these. */
  syncServer: [
    async ({ onSite }, provide) => {
      const server = await (onSite ? startSite() : startServer(WITH_SYNC));
      await provide(server);
      await server.stop();
    },
    { scope: "worker" },
  ],
  // A server takes seconds to start, and looks for its terms at each request, so emptying one is enough.
  spare: [
    async ({}, provide) => {
      const spare = { server: null };
      await provide(spare);
      await spare.server?.stop();
    },
    { scope: "worker" },
  ],
  /** This test's own while it runs, to publish to or to stop. Go to its `url`. */
  ownServer: async ({ spare, context, realClock }, provide) => {
    // What it publishes is dated by the real day.
    if (!realClock) await context.clock.setSystemTime(Date.now());
    if (spare.server?.isRunning()) spare.server.empty();
    else spare.server = await startServer();
    await provide(spare.server);
  },
  baseURL: ({ sampleServer }, provide) => provide(sampleServer.url),
  /** Starts the test in a profile that the service worker already controls. */
  withWorker: [false, { option: true }],
  page: async ({ page, withWorker }, provide) => {
    if (withWorker) await installWorker(page.context());
    await provide(page);
  },
  /** Leaves the page its own clock and frames. Otherwise it is a Monday morning in a week with no holiday. */
  realClock: [false, { option: true }],
  /** Every test fails on an uncaught error, and on anything that the Content-Security-Policy refuses. */
  context: async ({ context, realClock }, provide) => {
    if (!realClock) await context.clock.setSystemTime(sampleTime(0, "07:00"));
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on(
      "console",
      (message) => message.text().includes("Content Security Policy") && faults.push(message.text()),
    );
    await provide(context);
    expect(faults).toEqual([]);
  },
});

/** Waits until the page is interactive and shows the stored state. */
export async function ready(page) {
  await expect(page.locator("#page")).toBeAttached();
  await expect(page.locator("#last-paint")).toHaveCount(0);
}

export async function visit(page, url) {
  // Relative, so that it stays under a site's sub-path.
  await page.goto(url.replace(/^\//, "./"));
  await ready(page);
}

/** The cards of one day, or of the whole week. */
export function cards(page, day) {
  const within = page.locator("#page");
  return (day ? within.getByRole("region", { name: day, exact: true }) : within).locator("[data-entry]");
}

export async function expectAccessible(page) {
  // Left alone, the builder loads axe's megabyte anew for each check, and again in a blank tab.
  if (await page.evaluate(() => !window.axe)) await page.evaluate(new AxeBuilder({ page }).script());
  const violations = await page.evaluate(async () => {
    const options = { rules: { "target-size": { enabled: true } }, resultTypes: ["violations"] };
    return (await window.axe.run(options)).violations;
  });
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`)),
  ).toEqual([]);
}

export async function expectNoSidewaysScroll(page) {
  const overflow = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  expect(overflow).toBeLessThanOrEqual(0);
}

/** Runs axe in both themes, and checks that the page fits the narrowest phone. */
export async function expectUsable(page) {
  const size = page.viewportSize();
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: "light" });
  await page.setViewportSize({ width: 320, height: 700 });
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  await page.setViewportSize(size);
}
