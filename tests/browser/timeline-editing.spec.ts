import { cards, expect, test, visit } from "../support/browser";
import { B3, block, button, centreOf, column, openTimeline } from "../support/timeline";

test("a drag shows where it will land, Esc cancels it, and a drop moves the class", async ({ page }) => {
  await openTimeline(page);
  const from = await centreOf(block(page, "Tuesday", "Database Lab"));
  const friday = await column(page, "Friday").locator("[data-slot='09:00']").boundingBox();
  async function drag() {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(friday.x + 40, from.y + friday.height * 0.55, { steps: 4 });
    await expect(column(page, "Friday").locator("[data-preview]")).toContainText("Fri 11:30 am–1:20 pm");
  }

  await drag();
  await page.keyboard.press("Escape");
  await expect(page.locator("[data-preview]")).toHaveCount(0);
  await page.mouse.move(from.x, from.y);
  await page.mouse.up();
  await expect(block(page, "Tuesday", "Database Lab")).toContainText("11:00 am–12:50 pm");

  await drag();
  await page.mouse.up();
  await button(page, "Every week").click();
  await expect(block(page, "Friday", "Database Lab")).toContainText("11:30 am–1:20 pm");
  await expect(block(page, "Tuesday", "Database Lab")).toHaveCount(0);
  await expect(page).not.toHaveURL(/class=/);

  await page.keyboard.press("Control+z");
  await expect(block(page, "Tuesday", "Database Lab")).toContainText("11:00 am–12:50 pm");
});

test("by keyboard, a class is moved, deleted and restored", async ({ page }) => {
  await openTimeline(page);
  await block(page, "Tuesday", "Database Lab").focus();
  await page.keyboard.press("Shift+ArrowRight");
  await button(page, "Every week").press("Enter");
  await expect(block(page, "Wednesday", "Database Lab")).toBeFocused();
  await page.keyboard.press("Shift+ArrowUp");
  await expect(block(page, "Wednesday", "Database Lab")).toContainText(/Clash.*10:45 am–12:35 pm/);

  await page.keyboard.press("Enter");
  await button(page.getByRole("dialog"), "Delete").press("Enter");
  await button(page, "Every week").press("Enter");
  await expect(cards(page)).toHaveCount(20);
  await page.locator("summary", { hasText: "1 deleted class" }).press("Enter");
  await button(page, "Restore Database Lab").press("Enter");
  await expect(cards(page)).toHaveCount(21);
});

test("events come from a free hour or a day's +, grow the hours, and clash only where they overlap", async ({
  page,
}) => {
  await openTimeline(page);
  const editor = page.getByRole("dialog", { name: "New event" });
  async function save(name, start, end) {
    await editor.getByLabel("Name").fill(name);
    await editor.getByLabel("Start", { exact: true }).fill(start);
    await editor.getByLabel("End", { exact: true }).fill(end);
    await button(editor, "Save").click();
  }

  await column(page, "Saturday").locator("[data-slot='13:00']").click();
  await expect(editor.getByLabel("Start", { exact: true })).toHaveValue("13:00");
  await save("Lunch", "12:50", "13:30");
  await expect(block(page, "Saturday", "Lunch")).not.toContainText("Clash");

  await button(page, "Add an event on Saturday").press("Enter");
  await save("Quiz", "12:00", "12:30");
  await expect(cards(page, "Saturday").filter({ hasText: "Clash" })).toHaveText([
    /Data Structures Lab/,
    /Quiz/,
  ]);

  await button(page, "Add an event on Sunday").click();
  await save("<b>दौड़</b>", "06:30", "06:35");
  await visit(page, B3);
  await expect(column(page, "Sunday").locator("[data-slot]").first()).toHaveAttribute("data-slot", "06:00");
  expect((await block(page, "Sunday", "<b>दौड़</b>").boundingBox()).height).toBeGreaterThanOrEqual(24);
});

test("an open choice of group is answered without leaving the timeline", async ({ page }) => {
  await openTimeline(page, B3.replace("CS212,HS213", "HS212"));
  const groups = cards(page).filter({ hasText: "One of several groups" });
  await expect(groups).toHaveCount(2);
  await button(page, "Choose my group").click();
  await page.getByRole("radio", { name: /TS1/ }).click();
  await button(page, "Done").click();
  await expect(groups).toHaveCount(0);
  await expect(block(page, "Thursday", "Economics")).toBeVisible();
  await expect(block(page, "Friday", "Economics")).toHaveCount(0);
  await expect(page).toHaveURL(/\/timeline\?.*sections=/);
});
