import { cards, expect, expectAccessible, expectNoSidewaysScroll, PHONE, test } from "../support/browser";
import {
  B3,
  block,
  button,
  centreOf,
  column,
  doubleTap,
  faultsOfOneScreen,
  fingerOn,
  grid,
  link,
  openTimeline,
  ownParams,
  SMALL_PHONE,
} from "../support/timeline";

test.describe("at 360 × 640", () => {
  test.use(SMALL_PHONE);

  test("the whole week is on one screen, with a clash and a notice, and takes a drag and a swipe", async ({
    page,
  }) => {
    await openTimeline(page, B3.replace("HS213", "HS213,NOPE"));
    await expect(page.getByRole("group", { name: "Notices" })).toBeVisible();
    await expect(grid(page).getByRole("region")).toHaveCount(6);
    await expect(cards(page).filter({ visible: true })).toHaveCount(21);
    const lab = column(page, "Saturday").getByRole("button", { name: /Data Structures Lab/ });
    await expect(lab).toHaveText(/^DS Lab\s+CL04$/, { useInnerText: true });
    expect(await faultsOfOneScreen(page)).toEqual([]);

    const finger = await fingerOn(page);
    const from = await centreOf(block(page, "Thursday", "Web Application Design"));
    const to = await centreOf(column(page, "Saturday").locator("[data-slot='14:00']"));
    await finger.press(from);
    await expect(page.locator("[data-preview]")).toBeVisible();
    await finger.slide(to.x - from.x, to.y - from.y);
    await finger.lift();
    await button(page, "Only the class of Thu 22 Jan").tap();
    await expect(block(page, "Saturday", "Web Application Design")).toHaveAccessibleName(/2:00–2:50 pm/);

    await finger.press(await centreOf(lab));
    await finger.slide(-140, 0);
    await finger.lift();
    await expect(column(page, "Monday").getByText("No classes: Republic Day")).toBeInViewport({ ratio: 1 });
    await expect(cards(page, "Monday")).toHaveCount(0);
    // The move's toast lies over the last hour until it goes.
    await expect(button(page, "Send to my class")).toBeHidden();
    expect(await faultsOfOneScreen(page)).toEqual([]);
  });

  test("Android's Back closes the editor, and stays on the page", async ({ page }) => {
    await openTimeline(page, B3, "2026-01-18T10:00");
    await link(page, "Day").tap();
    await button(page, "Add an event on Sunday").tap();
    await expect(page.getByRole("dialog")).toBeVisible();
    // On a desktop, Escape makes the same request to close. Kept from the page, it is as Android's Back is.
    await page.evaluate(() => addEventListener("keydown", (event) => event.stopPropagation(), true));
    await page.keyboard.press("Escape");
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await expect(button(page, "Add an event on Sunday")).toBeVisible();
  });

  test("on a Sunday with an event, Mon is tomorrow; Back closes an editor, and a double tap saves once", async ({
    page,
  }) => {
    await openTimeline(page, B3, "2026-01-18T10:00");
    await link(page, "Day").tap();
    await button(page, "Add an event on Sunday").tap();
    await expect(page.getByRole("dialog")).toBeVisible();
    await page.goBack();
    await expect(page.getByRole("dialog")).toHaveCount(0);

    await link(page, "Day").tap();
    await button(page, "Add an event on Sunday").tap();
    await page.getByLabel("Name").fill("Cricket");
    await button(page, "Save").scrollIntoViewIfNeeded();
    const { x, y } = await centreOf(button(page, "Save"));
    expect(y).toBeGreaterThan(
      (await page.getByRole("navigation", { name: "Main", includeHidden: true }).boundingBox()).y,
    );
    await doubleTap(page, { x, y });
    await expect(cards(page, "Sunday")).toHaveText([/Cricket/]);

    await link(page, "Week").tap();
    await expect(grid(page).getByRole("region")).toHaveCount(7);
    expect(await faultsOfOneScreen(page)).toEqual([]);
    await link(page, "Mon 19").tap();
    await block(page, "Monday", "Database Systems").tap();
    await button(page, "Cancel class").tap();
    await expect(block(page, "Monday", "Database Systems")).toContainText("Cancelled");
    await expect.poll(() => ownParams(page)).toEqual({ view: "day", date: "2026-01-19" });
  });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("in a day, a swipe leads to the next day and its gaps", async ({ page }) => {
    await openTimeline(page, B3, "2026-01-20T10:10");
    await link(page, "Day").tap();
    await expect(grid(page).getByRole("region")).toHaveAccessibleName("Tuesday");

    const finger = await fingerOn(page);
    await finger.press(await centreOf(block(page, "Tuesday", "Data Structures")));
    await finger.slide(-140, 0);
    await finger.lift();
    await expect(column(page, "Wednesday").getByText("1 h 10 min free")).toBeAttached();
    await expect.poll(() => ownParams(page)).toEqual({ view: "day", date: "2026-01-21" });

    await finger.press(await centreOf(block(page, "Wednesday", "Indian Writing")));
    await finger.slide(140, 0);
    await finger.lift();
    await expect(grid(page).getByRole("region")).toHaveAccessibleName("Tuesday");
  });

  test("a finger that moves at once scrolls, and one that is held moves the class", async ({ page }) => {
    await openTimeline(page, `${B3}&view=day`, "2026-01-22T08:00");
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
  test.describe(
    `${colorScheme}, at ${width} px`,
    { tag: colorScheme === "dark" && width === 320 ? [] : "@repeat" },
    () => {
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
    },
  );
}
