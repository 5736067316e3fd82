import { cards, expect, expectUsable, PHONE, test, visit } from "../support/browser";
import { downloadBy } from "../support/drop";
import { addEvent, B3, button, card, setSampleTime } from "../support/sample";

test.beforeEach(({ page }) => setSampleTime(page));

const more = (page) => page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: "More" });

test("the browser's offer to install waits on the More page", async ({ page }) => {
  await visit(page, B3);
  await page.evaluate(() => {
    const prompt = async () => (window.wasAsked = true);
    dispatchEvent(Object.assign(new Event("beforeinstallprompt"), { prompt }));
  });
  await more(page).click();
  await button(page, "Install").click();
  expect(await page.evaluate(() => window.wasAsked)).toBe(true);
  await expect(page.getByRole("region", { name: "Install the app" })).toContainText("In your browser's menu");
});

test.describe("on an iPhone", () => {
  test.use({ ...PHONE, userAgent: "Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Safari/604.1" });

  test("the steps take my week to a home-screen copy that starts empty", async ({
    page,
    browser,
    baseURL,
  }) => {
    await visit(page, B3);
    await page.getByRole("button", { name: /^Tue/ }).click();
    await addEvent(page, "Tuesday", "Chess");
    await more(page).click();
    await expect(page.getByText("In Safari, tap Share")).toBeVisible();
    await expectUsable(page);
    const backup = await downloadBy(page, "Download a backup");

    const copy = await browser.newPage({ baseURL, viewport: { width: 1280, height: 900 }, isMobile: false });
    await setSampleTime(copy);
    await copy.addInitScript(() => (navigator.standalone = true));
    await visit(copy, "/");
    await copy.getByRole("link", { name: "restore it here" }).click();
    await copy.getByLabel("Backup file").setInputFiles(backup);
    await expect(copy.getByText("Install the app")).toHaveCount(0);
    await copy.getByRole("navigation", { name: "Main" }).getByRole("link", { name: "Today" }).click();
    await expect(cards(copy)).toHaveCount(16);
    await expect(card(copy, "Tuesday", "Chess")).toBeVisible();
    await copy.close();
  });
});
