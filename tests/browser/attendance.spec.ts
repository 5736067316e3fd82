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
const subject = (page) => page.getByRole("region", { name: /^Database Systems, lectures/ });
const marks = (page) => page.getByRole("region", { name: "Mark attendance" });
const setTime = (page) => page.clock.setFixedTime(new Date("2026-01-12T18:00+05:30"));

test.beforeEach(async ({ page }) => {
  await setTime(page);
  await seed(page, { dates: { ...TERM, events } });
});

async function turnOn(page) {
  await visit(page, `/attendance${B3}`);
  await button(page, "Turn attendance on").click();
}

async function typeFigure(page, attended, held) {
  await page.getByLabel("Attended").fill(attended);
  await page.getByLabel("Held", { exact: true }).fill(held);
  await page.getByLabel("Up to and including").fill("2026-01-11");
  await button(page, "Save").click();
}

test("a student who has not turned it on sees and loads nothing of it", async ({ page }) => {
  const scripts = new Set();
  page.on("request", (request) => request.url().includes(".js") && scripts.add(request.url()));
  // Fetched again, since the browser forgets a response's body when the page is left.
  const textOf = async (url) => (await page.request.get(url)).text();
  await visit(page, `/${B3}`);
  await card(page, "Monday", "Database Systems").click();
  await expect(button(page, "Cancel class")).toBeVisible();
  await expect(page.getByText(/attendance|Present/i)).toHaveCount(0);
  const loaded = async () =>
    (await Promise.all([...scripts].map(textOf))).some((text) => text.includes("All present"));
  expect(await loaded()).toBe(false);
  await turnOn(page);
  expect(await loaded()).toBe(true);
});

test(
  "marks go on from the portal's figure, and say what can be missed",
  { tag: "@journey" },
  async ({ page }) => {
    await turnOn(page);
    await expect(page.getByText("We found no official figure")).toBeVisible();
    await expect(subject(page)).toContainText("unmarked");
    await button(subject(page), "Type the portal's figure").click();
    await typeFigure(page, "5", "4");
    await expect(page.getByText("That is more than were held.")).toBeVisible();
    await typeFigure(page, "3", "5");
    await expect(subject(page)).toContainText(/3 of 5 1 unmarked\s*60%/);

    await button(marks(page), "All present").click();
    await expect(subject(page)).toContainText(/4 of 6\s*66.6%/);
    await expect(subject(page)).toContainText("Can miss 11 of the 46 classes left; must attend 35");
    await expect(subject(page)).toContainText(/Attendance review, 8 Feb.*Debar list, 8 May/);
    await page.getByText("What if I skip these days?").click();
    await page.getByLabel("To", { exact: true }).fill("2026-01-19");
    await expect(page.getByRole("main")).toContainText(
      "You miss 3 classes, and are then at 44.4%. Can miss 8 of the 43",
    );
    await expectUsable(page);
    await page.getByLabel("Threshold").fill("100");
    await expect(subject(page)).toContainText("Under 100% even with");

    await visit(page, "/");
    await button(marks(page).getByRole("group", { name: /^Database Systems/ }), "Absent").click();
    await card(page, "Monday", "Database Systems").click();
    await expect(button(page.getByRole("dialog"), "Absent")).toHaveAttribute("aria-pressed", "true");
    await button(page.getByRole("dialog"), "Not held").click();
    await visit(page, "/attendance");
    await expect(subject(page)).toContainText(/3 of 5\s*60%/);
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
  await button(marks(page), "All absent").click();
  await expect(subject(page)).toContainText("0 of 1");
  expect(await myLink()).toEqual(before);
  await visit(page, `/attendance${A1.slice(1)}`);
  await expect(page.getByText("Attendance is kept for your own")).toBeVisible();

  await visit(page, "/more");
  const backup = await downloadBy(page, "Download a backup");
  const other = await browser.newPage({ baseURL });
  await setTime(other);
  await visit(other, "/more");
  await other.getByLabel("Backup file").setInputFiles(backup);
  await expect(other.getByText("Restored the backup").first()).toBeVisible();
  await visit(other, "/attendance");
  await expect(subject(other)).toContainText("0 of 1");
  await other.close();
});
