import { readFileSync } from "node:fs";
import { cards, expect, test, visit } from "../support/browser";
import { addEvent, B3, button, card, deleteClass, setSampleTime } from "../support/sample";

test.beforeEach(({ page }) => setSampleTime(page));

/** Fills the origin's storage before the app has ever run there. */
async function seed(page, values) {
  await page.goto("/api/terms");
  await page.evaluate((values) => Object.assign(localStorage, values), values);
}

test(
  "two tabs stay in step, and the edits of both survive",
  { tag: "@journey" },
  async ({ page, context }) => {
    const other = await context.newPage();
    await visit(page, B3);
    await visit(other, "/");
    await addEvent(page, "Monday", "Chess");
    await deleteClass(other, "Monday", "Database Systems");
    for (const tab of [page, other])
      await expect(cards(tab, "Monday")).toHaveText([/Probability/, /Probability/, /Environmental/, /Chess/]);

    await button(page, "Undo").first().click();
    await expect(cards(other, "Monday")).toHaveText([/Probability/, /Probability/, /Environmental/]);
    for (const name of ["Change", "A1"]) await button(page, name).click();
    await expect(other.getByRole("heading", { level: 1 })).toHaveText("Batch A1");
    await expect(button(other, "Replace mine")).toHaveCount(0);
  },
);

const BREAK_STORAGE = {
  "is full": () => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler-${size}`, "x".repeat(size));
      } catch (error) {
        if (error.name !== "QuotaExceededError") throw error;
      }
    }
  },
  blocks: () => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      });
    }
  },
};

for (const [words, breakStorage] of Object.entries(BREAK_STORAGE)) {
  test(`where the browser's storage ${words}, the app says so, goes on, and offers the backup`, async ({
    page,
  }) => {
    await page.addInitScript(breakStorage);
    await visit(page, B3);
    await addEvent(page, "Monday", "Chess");
    await expect(page.getByText(new RegExp(`${words}.*not being saved`))).toBeVisible();
    const [backup] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Download a backup").click(),
    ]);
    expect(readFileSync(await backup.path(), "utf8")).toContain('"name":"Chess"');
  });
}

test("configs that are not JSON are set aside with a message, and the page works", async ({ page }) => {
  await seed(page, { "jiit-timetable:configs:v1": "{oops" });
  await visit(page, B3);
  await expect(page.getByText("Your saved schedules could not be read")).toBeVisible();
  await addEvent(page, "Monday", "Chess");
  expect(await page.evaluate(() => Object.values(localStorage))).toContain("{oops");
});

test("the older app's stored week opens as it was edited", async ({ page }) => {
  const week = (location) =>
    JSON.stringify({ Monday: { "09:00-10:00": { subject_name: "Pottery", type: "L", location } } });
  await seed(page, {
    cachedScheduleParams: JSON.stringify({ year: "2", batch: "B3", campus: "62", selectedSubjects: [] }),
    cachedSchedule: week("G1"),
    editedSchedule: week("G9"),
  });
  for (let visits = 0; visits < 2; visits++) {
    await visit(page, "/");
    await expect(cards(page)).toHaveText([/Pottery G9/]);
  }
  await expect(card(page, "Monday", "Edited")).toBeVisible();
});
