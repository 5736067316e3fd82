import { cards, expect, expectAccessible, expectNoSidewaysScroll, PHONE, test } from "../support/browser";
import {
  B3,
  block,
  button,
  centreOf,
  column,
  fingerOn,
  grid,
  link,
  openTimeline,
  ownParams,
} from "../support/timeline";

test.describe("on a phone", () => {
  test.use(PHONE);

  test("it opens on today, with now and next, and a swipe leads to the next day and its gaps", async ({
    page,
  }) => {
    await openTimeline(page, B3, "2026-01-20T10:10");
    await expect(grid(page).getByRole("region")).toHaveAccessibleName("Tuesday");
    await expect(page.getByRole("region", { name: "Now and next" })).toContainText(
      /Data Structures ends in 40 min.*Database Lab starts in 50 min/,
    );

    const finger = await fingerOn(page);
    await finger.press(await centreOf(block(page, "Tuesday", "Data Structures")));
    await finger.slide(-140, 0);
    await finger.lift();
    await expect(column(page, "Wednesday").getByText("1 h 10 min free")).toBeAttached();
    await expect.poll(() => ownParams(page)).toEqual({ date: "2026-01-21" });

    await finger.press(await centreOf(block(page, "Wednesday", "Indian Writing")));
    await finger.slide(140, 0);
    await finger.lift();
    await expect(grid(page).getByRole("region")).toHaveAccessibleName("Tuesday");
  });

  test("a finger that moves at once scrolls, and one that is held moves the class", async ({ page }) => {
    await openTimeline(page, B3, "2026-01-22T08:00");
    await button(page.getByRole("complementary", { name: "Hint" }), "Dismiss").click();
    const finger = await fingerOn(page);
    const lecture = block(page, "Thursday", "Web Application Design");
    const scrolled = () => page.evaluate(() => scrollY);
    async function hold() {
      await finger.press(await centreOf(lecture));
      await expect(page.locator("[data-preview]")).toBeVisible();
    }

    await lecture.evaluate((element) => element.scrollIntoView({ block: "center" }));
    const before = await scrolled();
    await hold();
    await finger.slide(-100, -76);
    await finger.lift();
    await button(page, "Every week").tap();
    await expect(lecture).toContainText("9:00–9:50 am");
    expect(await scrolled()).toBe(before);

    await hold();
    const [from, to] = [await centreOf(lecture), await centreOf(link(page, "Sat 24"))];
    await finger.slide(to.x - from.x, to.y - from.y);
    await finger.lift();
    await button(page, "Every week").tap();
    const moved = block(page, "Saturday", "Web Application Design");
    await expect(moved).toContainText("9:00–9:50 am");

    await page.evaluate(() => scrollTo(0, 0));
    await finger.press(await centreOf(moved));
    await finger.slide(0, -150);
    await finger.lift();
    await expect.poll(scrolled).toBeGreaterThan(50);
    await expect(cards(page)).toHaveText([/9:00–9:50 am/, /Data Structures Lab/]);
  });
});

for (const [colorScheme, width] of [
  ["dark", 320],
  ["light", 320],
  ["dark", 1280],
  ["light", 1280],
]) {
  test.describe(`${colorScheme}, at ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 900 }, reducedMotion: "reduce" });

    test("every view is accessible, and the page never scrolls sideways", async ({ page }) => {
      await openTimeline(page, B3, "2026-01-27T11:20");
      await button(page, "Search and filter").click();
      for (const view of ["Day", "Week", "Month", "Year"]) {
        await link(page, view).click();
        await expect(link(page, view)).toHaveAttribute("aria-current", "true");
        await expectNoSidewaysScroll(page);
        // The year is the same at any width, and slow to check.
        if (view !== "Year" || width === 320) await expectAccessible(page);
      }
    });
  });
}
