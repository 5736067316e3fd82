import { indiaNow, startOfWeek } from "@/lib/model/date";
import { cards, expect, PHONE, ready, visit } from "../support/browser";
import { keptApp, saveData, test } from "../support/offline";
import { B3, deleteClass, setSampleTime } from "../support/sample";

/** Runs in the page: notes, frame by frame, every class that shows, and whatever shifts. */
function watchFrames() {
  window.watched = { seen: new Set(), shifted: [] };
  new PerformanceObserver((list) => {
    for (const { node, previousRect, currentRect } of list.getEntries().flatMap(({ sources }) => sources))
      window.watched.shifted.push(
        JSON.stringify([node?.outerHTML?.slice(0, 100), previousRect, currentRect]),
      );
  }).observe({ type: "layout-shift", buffered: true });
  (function look() {
    for (const entry of document.querySelectorAll("[data-entry]"))
      if (entry.checkVisibility()) window.watched.seen.add(entry.dataset.entry);
    requestAnimationFrame(look);
  })();
}

/** The page without its script files, which is all that a slow phone has for the first second. */
async function beforeScripts(page, url) {
  await page.route("**/_next/static/chunks/*.js", (route) => route.abort());
  await page.goto(url);
  const shown = await page.locator("[data-entry]").filter({ visible: true }).allTextContents();
  await page.unrouteAll();
  return shown.join();
}

test.use(PHONE);

for (const serviceWorkers of ["block", "allow"]) {
  test.describe(
    `service workers: ${serviceWorkers}`,
    { tag: serviceWorkers === "allow" ? "@repeat" : [] },
    () => {
      test.use({ serviceWorkers, realClock: true });

      test("a return visit has no layout shift, and a deleted class never flashes", async ({
        page,
        context,
      }) => {
        await saveData(context);
        // On the real today: Playwright's clock would take over the frames that this test watches.
        await visit(page, B3);
        if (serviceWorkers === "allow") await keptApp(page);
        const [day] = await page.locator("#page [data-day]").filter({ visible: true }).all();
        const today = await day.getAttribute("aria-label");
        await page.getByRole("button", { name: `Add an event on ${today}` }).click();
        await page.getByRole("textbox", { name: "Name" }).fill("Chess club");
        await page.getByRole("button", { name: "Save", exact: true }).click();
        const doomed = cards(page, today).filter({ hasNotText: "Chess club" }).first();
        const key = await doomed.getAttribute("data-entry");
        await doomed.click();
        await page.getByRole("button", { name: "Delete", exact: true }).click();
        await page.getByRole("button", { name: "Every week", exact: true }).click();
        await expect(page.locator(`[data-entry="${key}"]`)).toHaveCount(0);

        await page.addInitScript(watchFrames);
        // The cards may show a day of next week, and the timeline must be sent there.
        const monday = await page.locator("#page [data-monday]").getAttribute("data-monday");
        const shown = monday === startOfWeek(indiaNow(Date.now()).date) ? "" : `date=${monday}`;
        const timelines = [
          `/timeline${B3.slice(1)}${shown && `&${shown}`}`,
          `/timeline${shown && `?${shown}`}`,
        ];
        for (const url of [B3, "/", "/?campus=62&year=2&batch=b3", ...timelines]) {
          await page.goto("about:blank");
          await page.goto(url);
          await ready(page);
          await expect(page.getByRole("button", { name: /Chess club/ }).first()).toBeVisible();
          await page.waitForLoadState("networkidle");
          const { seen, shifted } = await page.evaluate(() => ({
            ...window.watched,
            seen: [...window.watched.seen],
          }));
          expect(seen.length, url).toBeGreaterThan(0);
          expect
            .soft({ url, flashed: seen.includes(key), shifted })
            .toEqual({ url, flashed: false, shifted: [] });
        }
      });
    },
  );
}

test.describe("before the scripts have loaded", () => {
  test.use({ serviceWorkers: "block" });

  test("my week shows from the last paint, on today, unless it is out of date", async ({ page }) => {
    await setSampleTime(page, 1, "08:00");
    await visit(page, B3);
    await deleteClass(page, "Tuesday", "Database Lab");
    for (const url of ["/", B3]) {
      expect(await beforeScripts(page, url)).toMatch(/^[^,]*Data Structures[^,]*Tutorial[^,]*$/);
    }
    await setSampleTime(page, 4, "21:30");
    expect(await beforeScripts(page, "/")).toContain("Data Structures Lab");
    await setSampleTime(page, 60, "08:00");
    expect(await beforeScripts(page, "/")).toBe("");

    await setSampleTime(page, 5, "08:00");
    await visit(page, "/timeline");
    await page.getByRole("button", { name: /Data Structures Lab/ }).click();
    await page.getByRole("button", { name: "Delete", exact: true }).click();
    await page.getByRole("button", { name: "Every week", exact: true }).click();
    expect(await beforeScripts(page, "/")).toBe("");
  });

  test("the next room and time show at once, as of this minute, or nothing does", async ({ page }) => {
    await setSampleTime(page, 1, "20:00");
    await visit(page, B3);
    // A page that is still open would follow the clock, and store later answers.
    await page.goto("about:blank");
    const answer = page.locator("#last-paint [data-answer]").locator("..");
    for (const [day, time, says] of [
      [2, "10:10", "Now Probability and Statistics · Lecture G1 10:00 am"],
      [2, "10:16", /^Next Data Structures.* G4 11:00 am$/],
      [2, "21:00", /^Next · tomorrow /],
    ]) {
      await setSampleTime(page, day, time);
      await beforeScripts(page, "/");
      await expect(answer).toBeVisible();
      await expect(answer).toHaveText(says);
    }
    await setSampleTime(page, 5, "08:00");
    expect(await beforeScripts(page, "/")).not.toBe("");
    await expect(answer).toBeHidden();
  });
});
