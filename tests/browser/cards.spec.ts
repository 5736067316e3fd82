import { indiaNow } from "@/lib/model/date";
import { cards, expect, PHONE, ready, sampleTime, test, visit } from "../support/browser";
import { seed } from "../support/exporting";
import { B3, button, setSampleTime } from "../support/sample";

async function swipe(page, from, to) {
  const device = await page.context().newCDPSession(page);
  const { y } = await page.locator("#page [data-entry]:visible").first().boundingBox();
  await device.send("Input.dispatchTouchEvent", {
    type: "touchStart",
    touchPoints: [{ x: from, y: y + 10 }],
  });
  await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: to, y: y + 10 }] });
  await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

test.describe("on a phone in Los Angeles", () => {
  test.use({ ...PHONE, timezoneId: "America/Los_Angeles" });

  test("it opens on India's today, with now and next, gaps, and swipes", async ({ page }) => {
    await setSampleTime(page, 2, "10:10");
    await visit(page, B3);
    const days = page.locator("[data-day]:visible").getByRole("heading");
    await expect(days).toHaveText(["Wednesday"]);
    await expect(page.getByRole("region", { name: "Now and next" })).toHaveText(
      /Now · ends in 40 min Probability and Statistics · Lecture G1 10:00 am Next · G4 · in 50 min · Data Structures/,
    );
    await expect(page.getByRole("region", { name: "Wednesday" })).toContainText("1 h 10 min free");

    await swipe(page, 300, 100);
    await expect(days).toHaveText(["Thursday"]);
    await swipe(page, 100, 300);
    await expect(days).toHaveText(["Wednesday"]);
    await page.getByRole("button", { name: /^Sat/ }).click();
    await expect(days).toHaveText(["Saturday"]);
    await swipe(page, 300, 100);
    await expect(days).toHaveText(["Monday"]);
    await button(page, "Back to now").click();
    await expect(days).toHaveText(["Wednesday"]);
  });

  test("on a Sunday evening, Monday is tomorrow's, though an event of my own was that day", async ({
    page,
  }) => {
    await setSampleTime(page, 6, "20:00");
    const repeat = { kind: "weekly", days: ["Sunday"] };
    await seed(page, { dates: null, events: [{ name: "Chess", start: "10:00", end: "11:00", repeat }] });
    await visit(page, B3);
    await expect(page.getByRole("region", { name: "Now and next" })).toContainText(
      /Next · tomorrow.*10:00 am/,
    );
    await cards(page, "Monday").first().tap();
    await expect(page).toHaveURL(new RegExp(`on=${indiaNow(sampleTime(7, "08:00")).date}`));
  });
});

test("a card has its subject, time, room, teacher and type, and its detail has the source cell", async ({
  page,
}) => {
  await visit(page, B3);
  // A desktop has the whole week at once.
  for (const each of await cards(page).all()) await expect(each).toBeInViewport({ ratio: 1 });
  const lab = cards(page, "Tuesday").last();
  await expect(lab).toContainText("11:00 am–12:50 pm Database Lab CL02 Lab · Dr. Delta Sample");
  await lab.click();
  await expect(page.getByRole("dialog")).toContainText(/cell D\d+.*PB3\(CS272\)-CL02\/DEL/);
  await page.keyboard.press("Escape");
  await expect(lab).toBeFocused();
});

test("doubtful cells are listed for the batch that they may concern", async ({ page }) => {
  await visit(page, "/?campus=62&year=3&batch=B3");
  await page.getByText("1 class may be missing").click();
  await expect(page.locator("details code")).toContainText("B3");
  await visit(page, "/?campus=62&year=3&batch=A1");
  await expect(page.getByText("may be missing")).toHaveCount(0);
});

test("doubtful cells that are opened before the scripts have loaded stay listed", async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/_next/static/chunks/*.js", (route) => held.then(() => route.continue()));
  await page.goto("/?campus=62&year=3&batch=B3", { waitUntil: "commit" });
  await page.getByText("1 class may be missing").click();
  await expect(page.locator("details code")).toBeVisible();
  release();
  await ready(page);
  await expect(page.locator("details code")).toBeVisible();
});

test("the theme follows the system until it is switched, and is remembered", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await visit(page, "/more");
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(19, 16, 16)");
  await button(page, "Light").click();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(251, 245, 236)");
});

test("dialogs slide in, but not under reduced motion", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.addInitScript(() => {
    const { animate } = Element.prototype;
    window.animations = 0;
    Element.prototype.animate = function (...args) {
      window.animations++;
      return animate.apply(this, args);
    };
  });
  await visit(page, B3);
  async function animationsOfADialog() {
    await page.evaluate(() => (window.animations = 0));
    await cards(page).first().click();
    await button(page, "Close").click();
    return page.evaluate(() => window.animations);
  }
  await expect.poll(animationsOfADialog).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await animationsOfADialog()).toBe(0);
});
