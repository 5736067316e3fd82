import { addDays, formatDate, indiaNow } from "@/lib/model/date";
import { cards, expect, sampleTime, test, visit } from "../support/browser";
import {
  B3,
  block,
  button,
  centreOf,
  column,
  grid,
  link,
  openTimeline,
  ownParams,
  title,
} from "../support/timeline";

test("the week is days by hours, with a clash side by side, today marked and totals", async ({ page }) => {
  await openTimeline(page);
  await expect(title(page, "19–25 Jan 2026")).toBeVisible();
  await expect(cards(page)).toHaveCount(21);
  await expect(grid(page).getByText(/^\d+ [ap]m$/)).toHaveText([
    "9 am",
    "10 am",
    "11 am",
    "12 pm",
    "1 pm",
    "2 pm",
    "3 pm",
  ]);
  await expect(grid(page).locator("[aria-current=date]")).toHaveAccessibleName("Tuesday");
  await expect(page.getByRole("region", { name: "Totals" }).getByRole("listitem")).toHaveText([
    "Today 4 classes · 4 h 20 min",
    "16 lectures 13 h 20 min this week",
    "3 tutorials 2 h 30 min this week",
    "2 labs 3 h 40 min this week",
  ]);

  const clashing = cards(page).filter({ hasText: "Clash" });
  await expect(clashing).toHaveCount(2);
  const [left, right] = [await clashing.first().boundingBox(), await clashing.last().boundingBox()];
  expect(right.y).toBe(left.y);
  expect(right.x).toBeGreaterThan(left.x + left.width);
  expect(Math.min(left.width, right.width)).toBeGreaterThan(90);
  for (const [one, other] of [
    ["Web Application Design", "Indian Writing in English"],
    ["Indian Writing in English", "Web Application Design"],
  ]) {
    await block(page, "Tuesday", one).click();
    await expect(page.getByRole("dialog", { name: one })).toContainText(`Clashes with ${other}`);
    await page.keyboard.press("Escape");
  }

  await button(page.getByRole("complementary", { name: "Hint" }), "Dismiss").click();
  await visit(page, B3);
  await expect(cards(page)).toHaveCount(21);
  await expect(page.getByRole("complementary", { name: "Hint" })).toHaveCount(0);
});

test("a detail has its own URL, and closes by Esc, its button or the backdrop", async ({ page }) => {
  await openTimeline(page);
  const lab = block(page, "Tuesday", "Database Lab");
  const detail = page.getByRole("dialog", { name: "Database Lab" });
  let url;
  for (const close of [
    () => page.keyboard.press("Escape"),
    () => button(detail, "Close").click(),
    () => page.locator("[data-backdrop]").click({ position: { x: 5, y: 5 } }),
  ]) {
    await lab.click();
    await expect(detail).toContainText(/CL02.*11:00 am–12:50 pm Tuesday, 20 January 2026/);
    await expect(page).toHaveURL(/class=/);
    url = page.url();
    await close();
    await expect(detail).toHaveCount(0);
    await expect(page).not.toHaveURL(/class=/);
    await expect(lab).toBeFocused();
  }
  await visit(page, url);
  await expect(detail).toBeVisible();
});

test.describe("in Los Angeles, on a low screen", () => {
  test.use({ timezoneId: "America/Los_Angeles", viewport: { width: 1280, height: 480 } });

  test("the now line follows India, and the page opens on it", async ({ page }) => {
    await openTimeline(page, B3, "2026-01-20T12:00");
    const line = column(page, "Tuesday").locator("[data-now]");
    await expect(line).toBeInViewport();
    const noon = await column(page, "Tuesday").locator("[data-slot='12:00']").boundingBox();
    expect(Math.abs((await centreOf(line)).y - noon.y)).toBeLessThan(2);
    expect(await page.evaluate(() => [new Date().getDate(), scrollY > 0])).toEqual([19, true]);
  });
});

test("views and dates live in the URL, holidays cancel classes, and my exams show", async ({ page }) => {
  await openTimeline(page);
  await link(page, "Next week").click();
  await expect(column(page, "Monday").getByRole("paragraph").first()).toHaveText("No classes: Republic Day");
  await expect(cards(page, "Monday")).toHaveCount(0);
  await expect(page.getByRole("region", { name: "Totals" })).toContainText("12 lectures");
  await expect.poll(() => ownParams(page)).toEqual({ date: "2026-01-27" });

  await link(page, "Month").click();
  await expect(link(page, "Monday, 26 January 2026: Republic Day")).toBeVisible();
  await expect(link(page, "Thursday, 1 January 2026: nothing on")).toBeVisible();
  await expect(link(page, "Tuesday, 27 January 2026: 2 lectures, 1 tutorial, 1 lab, a clash")).toContainText(
    "DBMS",
  );
  await expect(page).toHaveURL(/view=month/);

  await link(page, "Year").click();
  await expect(page).toHaveURL(/view=year/);
  await expect(link(page, "Wednesday, 13 May 2026: nothing on")).toBeAttached();
  await link(page, "Tuesday, 12 May 2026: 1 exam").click();
  await expect(column(page, "Tuesday").getByRole("link")).toHaveText(
    /Data Structures\s+Exam\s+10:00 am–12:00 pm/,
  );
  await expect.poll(() => ownParams(page)).toEqual({ view: "day", date: "2026-05-12" });

  await page.goBack();
  await expect(title(page, "2026")).toBeVisible();
  await link(page, "Week").click();
  await link(page, "Today").click();
  await expect.poll(() => ownParams(page)).toEqual({});
});

test("search and filters live in the URL, say what they hide, and survive bad values", async ({ page }) => {
  await openTimeline(page, `${B3}&view=decade&date=2026-02-30&type=Z&color=%3Cb%3E`);
  await expect(title(page, "19–25 Jan 2026")).toBeVisible();
  await expect(cards(page)).toHaveCount(21);

  await visit(page, B3);
  await button(page, "Search and filter").click();
  await page.keyboard.type("data");
  await expect(cards(page)).toHaveCount(9);
  await button(page, "Lab").click();
  await expect(cards(page)).toHaveCount(2);
  await page.getByLabel("Room", { exact: true }).selectOption("CL04");
  await expect(cards(page)).toHaveCount(1);
  const color = await cards(page).getAttribute("data-color");
  await button(page, color).click();
  await expect.poll(() => ownParams(page)).toEqual({ q: "data", type: "P", room: "CL04", color });

  await visit(page, page.url());
  await expect(cards(page)).toHaveText([/Data Structures Lab/]);
  await expect(page.getByText("Showing 1 of 21")).toBeVisible();
  await button(page, "Clear filters").click();
  await expect(cards(page)).toHaveCount(21);
  await expect.poll(() => ownParams(page)).toEqual({});
});

test("the clock and the first weekday are set from the page", async ({ page }) => {
  await openTimeline(page);
  await button(page, "Display").click();
  await button(page, "24 hours").click();
  await button(page, "Sunday").click();
  await page.keyboard.press("Escape");
  await expect(title(page, "18–24 Jan 2026")).toBeVisible();
  await expect(grid(page).getByRole("region").first()).toHaveAccessibleName("Sunday");
  await expect(block(page, "Monday", "Database Systems")).toContainText("14:00–14:50");
});

test("after the term it is a usual week, on no date, and one tap leads into the term", async ({ page }) => {
  await openTimeline(page, B3, "2026-06-17T10:00");
  await expect(title(page, "A usual week")).toBeVisible();
  await expect(page.getByText("Classes ended on 8 May")).toBeVisible();
  await expect(cards(page)).toHaveCount(21);
  await expect(grid(page).locator("[aria-current=date], [data-now]")).toHaveCount(0);
  await block(page, "Wednesday", "Indian Writing").click();
  await expect(button(page, "Edit or move")).toBeVisible();
  await expect(page.getByRole("dialog")).not.toContainText("Jun");
  await page.keyboard.press("Escape");
  await link(page, "Go to the term").click();
  await expect(title(page, "4–10 May 2026")).toBeVisible();
  await expect(block(page, "Tuesday", "Database Lab")).toBeVisible();
});

test("the HTML of a bare /timeline, as served offline, takes any query", async ({ page, request }) => {
  const bare = await request.get("/timeline");
  await page.route("**/timeline?*", (route) =>
    route.request().isNavigationRequest() ? route.fulfill({ response: bare }) : route.fallback(),
  );
  await openTimeline(page, `${B3}&view=month&date=2026-03-04&type=P`);
  await expect(link(page, "Tuesday, 10 March 2026: 1 lab")).toBeVisible();

  await visit(page, `${B3}&download=1`);
  await expect(page.getByRole("region", { name: "The whole week" })).toContainText("Database Lab");
  await expect(grid(page)).toHaveCount(0);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("a published link reads, and its views can be followed", async ({ page }) => {
    const tuesday = indiaNow(sampleTime(1, "08:00")).date;
    await page.goto(`${B3}&date=${tuesday}`);
    await expect(cards(page)).toHaveCount(21);
    await expect(block(page, "Tuesday", "Database Lab")).toBeVisible();
    await link(page, "Day").click();
    await link(page, "Next day").click();
    await expect(title(page, formatDate(addDays(tuesday, 1), "long"))).toBeVisible();
    await expect(cards(page)).toHaveCount(5);
  });
});
