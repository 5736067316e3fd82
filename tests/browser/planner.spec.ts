import { expect, expectUsable, test, visit } from "../support/browser";
import { B3, button, card, paramsOf, setSampleTime } from "../support/sample";

test.beforeEach(({ page }) => setSampleTime(page));

const PLANNER = B3.replace("/", "/planner");
const combinations = (page) => page.getByRole("list", { name: "Combinations" }).locator("> li");
const said = (page) => page.locator("[data-toasts]");

test("the planner ranks the clash-free combinations, and one tap applies one", async ({ page }) => {
  await visit(page, `${PLANNER}&selectedSubjects=CS212`);
  await expect(said(page)).toContainText("5 clash-free combinations · 3 different weeks");
  await button(page, "Latest start").click();
  await expect(combinations(page).getByRole("heading")).toHaveText([
    "1. Starts at 9:40 am on average",
    "2. Starts at 9:30 am on average",
    "3. Starts at 9:30 am on average",
  ]);
  await expectUsable(page);

  await button(page, "See my week with Web Application Design").click();
  await expect(
    page.getByRole("dialog").getByRole("region", { name: "Thursday" }).getByRole("listitem"),
  ).toHaveText([/Web Application Design/, /Probability and Statistics/, /Data Structures/]);
  await expectUsable(page);
  await page.keyboard.press("Escape");

  const best = combinations(page).first();
  await best.getByRole("combobox").selectOption({ index: 1 });
  await button(best, "Use this one").press("Enter");
  await expect(button(best, "This is your week")).toBeFocused();
  await button(said(page), "Undo").click();
  await expect.poll(() => paramsOf(page).selectedSubjects).toBe("CS212");
  await button(best, "Use this one").click();
  await expect.poll(() => paramsOf(page).selectedSubjects).toBe("CS211,HS211");
  await page.getByRole("link", { name: "Today", exact: true }).click();
  await expect(card(page, "Tuesday", "Introduction to Psychology")).toHaveText([/FF4/]);
  await expect(page.getByText("Clash", { exact: true })).toHaveCount(0);
});

test("a pin and a basket left out change the combinations, and outlast a reload", async ({ page }) => {
  await visit(page, PLANNER);
  await button(page, "Pin Web Application Design").click();
  await expect(page.getByRole("heading", { name: "Nothing fits without a clash" })).toBeVisible();
  await expect(page.getByText(/Web Application Design.* always clash with each other/)).toBeVisible();
  await button(page, "Leave out HSS-1").click();
  await expect(page).toHaveURL(/skip=HSS-1/);
  await page.reload();
  await expect(combinations(page)).toHaveText([/DE-1Web Application Design/]);
  await page.getByRole("checkbox", { name: "Plan HSS-1" }).press("Space");
  await expect(combinations(page)).toHaveCount(0);
});

test("a basket that was left out stays so on the next visit", async ({ page }) => {
  await visit(page, PLANNER);
  const basket = page.getByRole("checkbox", { name: "Plan HSS-1" });
  await basket.uncheck();
  await visit(page, "/planner");
  await expect(basket).not.toBeChecked();
});

test("without a batch, or without electives, the planner says what to do", async ({ page }) => {
  await visit(page, "/planner");
  await expect(page.getByRole("link", { name: "Choose my batch" })).toBeVisible();
  await visit(page, PLANNER.replace("year=2", "year=1"));
  await expect(page.getByRole("heading", { name: "No electives to plan" })).toBeVisible();
});
