// What belongs to whom, tried in the browser. It runs on the sample term, and on the real workbooks where they are.
import { addDays, formatDate } from "@/lib/model/date";
import { cards, expect, expectUsable, ready, visit } from "./browser";
import { downloadBy } from "./drop";
import { openCalendar } from "./exporting";
import { addEvent, button, card, paramsOf } from "./sample";

const heading = (page) => page.getByRole("heading", { level: 1 });
const dialog = (page) => page.getByRole("dialog");
const picks = (page) => expect.poll(() => paramsOf(page).selectedSubjects);

async function openForm(page) {
  if ((await button(page, "Change").getAttribute("aria-expanded")) === "false")
    await button(page, "Change").click();
}

async function chooseYear(page, year) {
  await page.getByText("Timetable:", { exact: true }).click();
  await button(page, `Year ${year}`).click();
}

async function tick(page, code) {
  await openForm(page);
  await page.getByRole("combobox", { name: "Find a subject" }).fill(code);
  await page.getByRole("option").first().click();
  await picks(page).toContain(code);
}

async function saveAs(page, name) {
  await button(page, "Saved").click();
  await page.getByLabel("Save this week as").fill(name);
  for (const label of ["Save", "Close"]) await button(dialog(page), label).click();
}

async function load(page, name) {
  await button(page, "Saved").click();
  await page.getByRole("button", { name: `Load ${name}` }).click();
}

async function expectSaved(page, rows) {
  await button(page, "Saved").click();
  await expect(dialog(page).getByRole("listitem")).toHaveText(rows);
  await button(dialog(page), "Close").click();
}

async function linkWithEdits(page) {
  await button(page, "Share").click();
  await page.getByRole("checkbox", { name: /Include my/ }).check();
  await expect(page.getByLabel("Link", { exact: true })).toHaveValue(/#s=/);
  return page.getByLabel("Link", { exact: true }).inputValue();
}

/** Ends the term a day later, and gives that day as the page spells it. */
async function lengthenTerm(page) {
  await button(page, "Edit the dates").click();
  const field = page.getByLabel("Last day of classes");
  const lastDay = addDays(await field.inputValue(), 1);
  await field.fill(lastDay);
  await button(page, "Save the dates").click();
  const shown = page.getByRole("definition").filter({ hasText: formatDate(lastDay) });
  await expect(shown).toBeVisible();
  return shown;
}

async function sync(page) {
  await openCalendar(page, "Google Calendar");
  await button(page, "Sign in with Google").click();
  const [make, current] = [page.getByRole("button", { name: /^Make/ }), page.getByText("up to date")];
  await expect(make.or(current)).toBeVisible();
  if (await make.isVisible()) await make.click();
  await expect(dialog(page)).toContainText(/Synced|up to date/);
  await page.keyboard.press("Escape");
}

/**
 * `term` has second-years B3 and `otherBatch`, who may take both `electives`, and first-years A1.
 * `setTime` sets the clock to a Monday morning of it. `thirdYear` is a link with picks.
 * `test` has the fixture `google`, and a server with sync turned on.
 */
export function whoseWeekCases(test, { term, otherBatch, electives: [first, second], thirdYear, setTime }) {
  test.beforeEach(({ page }) => setTime(page));

  const linkOf = (batch, year = 2) => `?term=${term}&campus=62&year=${year}&batch=${batch}`;
  const [MINE, FRIEND] = [linkOf("B3"), linkOf(otherBatch)];

  test(
    "Back through my picks saves nothing, and a return has them all",
    { tag: "@journey" },
    async ({ page }) => {
      await visit(page, `/?term=${term}&campus=62&year=2`);
      await button(page, "B3").click();
      await picks(page).toBeUndefined();
      await expect(page).toHaveURL(/batch=B3/);
      for (const code of [first, second]) await tick(page, code);
      await page.goBack();
      await picks(page).toBe(first);
      await expect(page.getByText("This is an earlier choice")).toBeVisible();
      await button(page, "Show my week").click();
      await expectUsable(page);
      for (let steps = 0; steps < 3; steps++) await page.goBack();
      await page.waitForURL("about:blank");
      await visit(page, "/");
      await picks(page).toBe(`${first},${second}`);
    },
  );

  test("each schedule and account syncs into a calendar of its own", async ({ page, google }) => {
    await visit(page, `/${MINE}`);
    await sync(page);
    const mine = structuredClone(google.stored);
    await visit(page, `/${FRIEND}`);
    await sync(page);
    await visit(page, "/");
    google.account = "college";
    await sync(page);
    google.account = "student";
    google.writes = [];
    await sync(page);
    expect([google.calendars.size, [...google.calendars.values()][0], google.writes]).toEqual([3, mine, []]);
  });

  test("dates that are edited on a friend's link are the draft's", async ({ page }) => {
    await visit(page, `/${MINE}`);
    await visit(page, `/calendar${FRIEND}`);
    const lastDay = await lengthenTerm(page);
    await expect(page.getByText("Changes here aren't saved")).toBeVisible();
    await button(page, "Back to mine").click();
    await expect(page.getByText("Last day", { exact: true })).toBeVisible();
    await expect(lastDay).toHaveCount(0);
  });

  test("an exam that I typed is not a friend's", async ({ page }) => {
    await visit(page, `/exams${MINE}`);
    await button(page, "Add an exam").click();
    await page.getByLabel("Subject").fill("Driving test");
    await page
      .getByLabel("Date", { exact: true })
      .fill(await page.evaluate(() => new Date(Date.now() + 7 * 86_400_000).toISOString().slice(0, 10)));
    await button(page, "Save").click();
    const exam = page.locator("#page").getByRole("listitem").filter({ hasText: "Driving test" });
    await expect(exam).toBeVisible();
    await visit(page, `/exams${linkOf("A1", 1)}&show=all`);
    await expect(page.getByRole("button", { name: /^All \(/ })).toBeVisible();
    await expect(exam).toHaveCount(0);
    await visit(page, "/exams");
    await expect(exam).toBeVisible();
  });

  test("the week names its config, which follows my changes", { tag: "@journey" }, async ({ page }) => {
    await visit(page, `/${FRIEND}`);
    await saveAs(page, "Other");
    await openForm(page);
    await button(page, "B3").click();
    await expect(heading(page)).toHaveText("Batch B3");
    await saveAs(page, "Main");
    await tick(page, first);
    await addEvent(page, "Monday", "Chess");
    await load(page, "Other");
    await expect(page.locator("#page").getByText("Saved as Other")).toBeVisible();
    await load(page, "Main");
    await expect(page.locator("#page").getByText("Saved as Main")).toBeVisible();
    await expect(card(page, "Monday", "Chess")).toBeVisible();
    await picks(page).toBe(first);
  });

  test("another batch offers a choice of the edits to bring along", async ({ page }) => {
    await visit(page, `/${MINE}`);
    await cards(page).filter({ hasText: "Tutorial" }).first().click();
    await button(page, "Delete").click();
    await button(page, "Every week").click();
    await addEvent(page, "Monday", "Chess");
    await openForm(page);
    await button(page, otherBatch).click();
    await button(page, "Show my week").click();
    await expect(page.getByRole("checkbox", { name: "My events: Chess" })).toBeChecked();
    await expect(card(page, "Monday", "Chess")).toHaveCount(0);
    await expectUsable(page);
    await button(page, "Bring along").click();
    await expect(card(page, "Monday", "Chess")).toBeVisible();
    await saveAs(page, "Second");
    await expect(page.getByText(/you edited|Bring your edits/)).toHaveCount(0);
    await expectSaved(page, [/Earlier: B3.*2 edits/, /Second In use.*1 edit$/]);
  });

  test("a week with only electives is kept under Saved when another replaces it", async ({ page }) => {
    await visit(page, `/${MINE}&selectedSubjects=${first}`);
    await button(page, "Saved").click();
    const backup = await downloadBy(page, "Download a backup");
    await visit(page, `/${FRIEND}&selectedSubjects=${second}`);
    await button(page, "Replace mine").click();
    await visit(page, "/more");
    await page.getByLabel("Backup file").setInputFiles(backup);
    await expect(page).toHaveURL(/batch=B3/);
    await visit(page, "/");
    await expectSaved(page, [RegExp(`Earlier: ${otherBatch}.*${second}`)]);
    await openForm(page);
    await chooseYear(page, 1);
    await button(page, "A1").click();
    await expect(heading(page)).toHaveText("Batch A1");
    await visit(page, "/");
    await expectSaved(page, [RegExp(`Earlier: B3.*${first}`), RegExp(`Earlier: ${otherBatch}.*${second}`)]);
  });

  test("a first link's edits can be cleared at once, and Start over gives a clean week", async ({
    page,
    browser,
  }) => {
    await visit(page, `/${MINE}`);
    await addEvent(page, "Monday", "Chess");
    const friend = await browser.newPage();
    await setTime(friend);
    await visit(friend, await linkWithEdits(page));
    await button(friend, "Clear all edits").click();
    await expect(card(friend, "Monday", "Chess")).toHaveCount(0);
    await button(friend.getByRole("banner"), "Undo").click();
    await expect(card(friend, "Monday", "Chess")).toBeVisible();
    for (const name of ["Change", "Start over", "Sector 62", "Year 2", "B3"])
      await button(friend, name).click();
    await expect(heading(friend)).toHaveText("Batch B3");
    await expect(friend.locator("#page").getByText("Chess")).toHaveCount(0);
    await friend.close();
  });

  test("an undo goes to the config that it was done in", async ({ page, context }) => {
    await visit(page, `/${MINE}`);
    for (const name of ["Config B", "Config A"]) await saveAs(page, name);
    await addEvent(page, "Monday", "Chess");
    await card(page, "Monday", "Chess").click();
    await button(page, "Delete").click();
    const other = await context.newPage();
    await visit(other, "/");
    await load(other, "Config B");
    await expect(page.locator("#page").getByText("Saved as Config B")).toBeVisible();
    await button(page.getByRole("banner"), "Undo").click();
    await expect(page.getByText("Undone: Deleted Chess, in “Config A”")).toBeVisible();
    await expect(card(page, "Monday", "Chess")).toHaveCount(0);
    await load(page, "Config A");
    await expect(card(page, "Monday", "Chess")).toBeVisible();
  });

  test("leaving a draft that I changed can be undone", { tag: "@journey" }, async ({ page }) => {
    await visit(page, `/${MINE}`);
    await expect(cards(page).first()).toBeVisible();
    await visit(page, `/${FRIEND}`);
    await addEvent(page, "Monday", "Yoga");
    await button(page, "Back to mine").click();
    await expect(heading(page)).toHaveText("Batch B3");
    await expect(page.getByText("Your changes to that link were not saved")).toBeVisible();
    await button(page, "Undo").click();
    await expect(card(page, "Monday", "Yoga")).toBeVisible();
    await expect(page).toHaveURL(RegExp(`batch=${otherBatch}`));
  });

  test("a link with my edits has my retyped cell, and the dialog says that my dates are left out", async ({
    page,
    browser,
  }) => {
    await visit(page, `/calendar${MINE}`);
    await lengthenTerm(page);
    await visit(page, "/");
    await addEvent(page, "Monday", "Chess");
    await cards(page).filter({ hasText: "Tutorial" }).first().click();
    await page.getByRole("link", { name: "See it in the timetable" }).click();
    await button(page, "Retype this cell").click();
    const text = await page.getByLabel("Retype it").inputValue();
    await page.getByLabel("Retype it").fill(text.replace(/\).*/s, ")-Z99/ABC"));
    await button(page, "Save the correction").click();
    await page.getByRole("link", { name: "Today", exact: true }).click();
    await expect(cards(page).filter({ hasText: "Z99" }).first()).toBeVisible({ timeout: 45_000 });

    await button(page, "Share").click();
    await expect(dialog(page)).toContainText("Not in this link: your 1 correction; your own term dates");
    await page.keyboard.press("Escape");
    const friend = await browser.newPage();
    await setTime(friend);
    await visit(friend, await linkWithEdits(page));
    await expect(dialog(page)).toContainText("Not in this link: your own term dates");
    await expect(cards(friend).filter({ hasText: "Z99" }).first()).toBeVisible();
    await expect(cards(friend)).toHaveCount(await page.locator("#page [data-entry]").count());
    await friend.close();
  });

  test("a wrong tap on another year loses no picks", async ({ page }) => {
    await visit(page, thirdYear);
    const { batch, selectedSubjects } = paramsOf(page);
    await openForm(page);
    for (const year of [2, 3]) await chooseYear(page, year);
    await button(page, batch).click();
    await picks(page).toBe(selectedSubjects);
    await page.reload();
    await ready(page);
    await expect(page.getByText(/earlier choice|friend's week/)).toHaveCount(0);
    await visit(page, "/");
    await picks(page).toBe(selectedSubjects);
  });

  test("a fragment with no query opens as a draft over my week", async ({ page }) => {
    await visit(page, `/${MINE}`);
    await addEvent(page, "Monday", "Chess");
    const { hash } = new URL(await linkWithEdits(page));
    await page.keyboard.press("Escape");
    await button(page, "Clear all edits").click();
    await visit(page, `/${hash}`);
    await expect(card(page, "Monday", "Chess")).toBeVisible();
    await expect(button(page, "Replace mine")).toBeVisible();
  });
}
