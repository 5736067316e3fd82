import { expect, expectUsable, PHONE, test, visit } from "../support/browser";
import { TERM } from "../support/dated-fixtures";
import { downloadBy } from "../support/drop";
import { B3, seed } from "../support/exporting";
import { A1, button, card } from "../support/sample";

test.use(PHONE);

const events = [
  { name: "Attendance Review before T1 exam", from: "2026-02-08", to: "2026-02-08" },
  { name: "Debar list to be displayed", from: "2026-05-08", to: "2026-05-08" },
];
const subject = (page) => page.getByRole("button", { name: /Database Systems, lectures/ });
const dialog = (page) => page.getByRole("dialog").last();
const setTime = (page) => page.clock.setFixedTime(new Date("2026-01-12T18:00+05:30"));

// In the evening, Today has moved on to Tuesday.
const showMonday = (page) => page.getByRole("button", { name: /^Mon/ }).click();

test.beforeEach(async ({ page }) => {
  await setTime(page);
  await seed(page, { dates: { ...TERM, events } });
});

async function turnOn(page) {
  await visit(page, `/attendance${B3}`);
  await button(page, "Turn attendance on").click();
}

test("a student who has not turned it on sees and loads nothing of it", async ({ page }) => {
  const scripts = new Set();
  page.on("request", (request) => request.url().includes(".js") && scripts.add(request.url()));
  // Fetched again, since the browser forgets a response's body when the page is left.
  const textOf = async (url) => (await page.request.get(url)).text();
  await visit(page, `/${B3}`);
  await showMonday(page);
  await card(page, "Monday", "Database Systems").click();
  await expect(button(page, "Cancel class")).toBeVisible();
  await expect(page.locator("main, [role=dialog]").getByText(/attendance|Present/i)).toHaveCount(0);
  const loaded = async () =>
    (await Promise.all([...scripts].map(textOf))).some((text) => text.includes("Still to come"));
  expect(await loaded()).toBe(false);
  await turnOn(page);
  expect(await loaded()).toBe(true);
});

test(
  "marks go on from the portal's figure, and say what can be missed",
  { tag: "@journey" },
  async ({ page }) => {
    await turnOn(page);
    await expect(subject(page)).toContainText("100% assumed");
    await button(page, "From portal").click();
    await page.getByLabel("Paste the portal's table").fill("1\tDATABASE SYSTEMS\t3/5\n2\tAstrology\t9/9");
    await expect(dialog(page)).toContainText(/Filled in 1 subject.*2 Astrology 9\/9/);
    await page.getByLabel("DBMS, attended").fill("6");
    await page.getByLabel("Up to and including").fill("2026-01-11");
    await button(page, "Save").click();
    await expect(page.getByText("That is more than were held.")).toBeVisible();
    await page.getByLabel("DBMS, attended").fill("3");
    await button(page, "Save").click();
    await expect(page.getByRole("list", { name: "Subjects" })).toHaveText(
      /^DBMS Attend the next 2 66% assumed/,
    );
    await expectUsable(page);

    await subject(page).click();
    await expect(dialog(page)).toContainText(/66.6% 4 of 6.*Attendance review, 8 Feb.*Debar list, 8 May/);
    await expect(dialog(page)).toContainText("Can miss 11 of the 46 classes left");
    await page.keyboard.press("Escape");
    await button(page, /Other days/).click();
    await button(page, "Mon 19 Jan").click();
    await expect(dialog(page)).toContainText(/No\. DBMS would be at 66%.*Attend the next 3/);
    await page.keyboard.press("Escape");
    await button(page, "Goal 75%").click();
    await page.getByLabel("Goal, in percent").fill("100");
    await page.keyboard.press("Escape");
    await expect(subject(page)).toContainText("Can't reach 100%");

    await visit(page, "/");
    await showMonday(page);
    const onCard = page
      .getByRole("region", { name: "Monday" })
      .getByRole("group", { name: "Attendance, DBMS", exact: true });
    await expect(onCard).toContainText("66% assumed");
    await button(onCard, "Absent").click();
    await expect(onCard).toHaveText(/^50%\s*Present/);
    await card(page, "Monday", "Database Systems").click();
    await expect(button(dialog(page), "Absent")).toHaveAttribute("aria-pressed", "true");
    await button(dialog(page), "Not held").click();
    await expect(dialog(page)).toContainText("Attendance 60%");
  },
);

test("it is in a backup, and neither in my link nor on a friend's", async ({ page, browser, baseURL }) => {
  async function myLink() {
    await visit(page, `/${B3}`);
    await button(page, "Share").click();
    await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/B3/);
    return [
      await page.getByRole("textbox", { name: "Link" }).inputValue(),
      await page.getByRole("checkbox").count(),
    ];
  }
  const before = await myLink();
  await turnOn(page);
  await page.getByRole("button", { name: "Mark", exact: true }).click();
  await button(page, "All absent").click();
  await page.keyboard.press("Escape");
  await expect(subject(page)).toContainText("80% assumed");
  expect(await myLink()).toEqual(before);
  await visit(page, `/attendance${A1.slice(1)}`);
  await expect(page.getByText("Go back to your own week to see your attendance")).toBeVisible();

  await visit(page, "/more");
  const backup = await downloadBy(page, "Download a backup");
  const other = await browser.newPage({ baseURL });
  await setTime(other);
  await visit(other, "/more");
  await other.getByLabel("Backup file").setInputFiles(backup);
  await expect(other.getByText("Restored the backup").first()).toBeVisible();
  await visit(other, "/attendance");
  await expect(subject(other)).toContainText("80% assumed");
  await other.close();
});
