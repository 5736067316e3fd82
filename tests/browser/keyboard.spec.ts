import { expect, test, visit } from "../support/browser";
import { B1, publishSheet, SECOND_YEAR } from "../support/drop";
import { addEvent, B3, button, setSampleTime } from "../support/sample";
import { noticesOf, publishFiles, TERM_FILES, visitAt } from "../support/term-days";

const focused = (page) => page.locator(":focus");

test("when a control is disabled or removed, its neighbour takes the focus", async ({ page }) => {
  await setSampleTime(page, 0, "08:00");
  await visit(page, B3);
  await addEvent(page, "Tuesday", "Chess");
  await expect(button(page, "Add an event on Tuesday")).toBeFocused();
  const header = page.getByRole("banner");
  await button(header, "Undo").press("Enter");
  await expect(button(header, "Redo")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(button(header, "Redo")).toBeDisabled();
  await expect(header.locator(":focus:enabled, a:focus")).toHaveCount(1);
});

test("dismissing a notice leads to the next, and the last to the week", async ({ page, ownServer }) => {
  const notices = noticesOf("03/02/2026,notice,First,,", "04/02/2026,notice,Second,,");
  await publishFiles(ownServer, { ...TERM_FILES, "notices.csv": notices });
  await visitAt(page, ownServer, "02-02T08:00");
  const dismiss = (text) => button(page.getByRole("status").filter({ hasText: text }), "Dismiss");
  await dismiss("First").press("Enter");
  await expect(dismiss("Second")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(dismiss("Second")).toHaveCount(0);
  await expect(page.locator("#page :focus")).toHaveCount(1);
});

test("the review grid is one stop for Tab, and takes arrow keys", async ({ page, ownServer }) => {
  await publishSheet(ownServer, SECOND_YEAR);
  await visit(page, `${ownServer.url}/review${B1}`);
  const stop = page.locator("[data-cell][tabindex='0']");
  await stop.focus();
  for (const [key, text] of [
    ["End", "extra class"],
    ["ArrowUp", "LB1,B10(CS201)"],
    ["ArrowRight", "PB10(CS271)"],
    ["ArrowRight", "PB10(CS271)"],
    ["ArrowUp", "PB1(CS271)"],
    ["Home", "HSS-1"],
    ["ArrowDown", "HS211"],
    ["ArrowRight", "MA201"],
    ["ArrowLeft", "HSS-1"],
  ]) {
    await page.keyboard.press(key);
    await expect(focused(page)).toContainText(text);
  }
  await expect(stop).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toContainText("HSS-1");
  await page.keyboard.press("Escape");
  await expect(stop).toBeFocused();
});
