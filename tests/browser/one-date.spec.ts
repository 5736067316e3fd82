import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { cards, expect, expectUsable, test, visit } from "../support/browser";
import { TERM } from "../support/dated-fixtures";
import { B1, downloadBy, publishSheet, SECOND_YEAR, setTermTime } from "../support/drop";
import { expandIcs } from "../support/expand-ics";
import { B3, openCalendar, saved, seed } from "../support/exporting";
import { addEvent, button, card } from "../support/sample";

const LECTURE = "Database Systems";
const setTime = (page) => page.clock.setFixedTime(new Date("2026-01-12T08:00+05:30"));

async function open(page, path = "/") {
  await setTime(page);
  await seed(page);
  await visit(page, path + B3);
}

async function exported(page) {
  await openCalendar(page, "Calendar file");
  const text = String(await saved(page, "Save the .ics file"));
  await page.keyboard.press("Escape");
  return expandIcs(text, { withRoom: true });
}

test("deleting a class asks which, and one date's goes alone, with undo", async ({ page }) => {
  await open(page, "/timeline");
  await card(page, "Monday", LECTURE).click();
  await expectUsable(page);
  await button(page, "Delete").click();
  await expect(button(page, "Every week")).toBeVisible();
  await button(page, "Only the class of Mon 12 Jan").click();
  await expect(card(page, "Monday", LECTURE)).toContainText("Cancelled");
  await page.keyboard.press("Control+z");
  await expect(card(page, "Monday", LECTURE)).not.toContainText("Cancelled");
  await page.keyboard.press("Control+y");
  await expect(card(page, "Monday", LECTURE)).toContainText("Cancelled");
  await visit(page, `/timeline${B3}&date=2026-01-19`);
  await expect(card(page, "Monday", LECTURE)).not.toContainText("Cancelled");
});

test("a moved and an extra class reach the cards, the .ics and a backup", async ({
  page,
  browser,
  baseURL,
}) => {
  await open(page);
  const before = await exported(page);
  await card(page, "Monday", LECTURE).click();
  await button(page, "Change time or room").click();
  await page.getByLabel("Date", { exact: true }).fill("2026-01-17");
  await page.getByLabel("Room", { exact: true }).fill("Roof");
  await expectUsable(page);
  await button(page, "Save").click();
  await expect(card(page, "Monday", LECTURE)).toContainText("Moved to Sat 17 Jan");
  await card(page, "Saturday", "Moved from Mon 12 Jan").click();
  await button(page, "Add an extra class").click();
  await page.getByLabel("Date", { exact: true }).fill("2026-01-18");
  await button(page, "Save").click();
  await expect(cards(page, "Sunday")).toHaveText([/Database Systems.*Extra class/]);

  const after = await exported(page);
  expect(before.filter((each) => !after.includes(each))).toEqual([
    expect.stringMatching(/^2026-01-12T08:30.* Database Systems/),
  ]);
  expect(after.filter((each) => !before.includes(each))).toEqual([
    expect.stringMatching(/^2026-01-17T08:30.* Database Systems .* in Roof$/),
    expect.stringMatching(/^2026-01-18.* Database Systems/),
  ]);

  await visit(page, "/more");
  const backup = await downloadBy(page, "Download a backup");
  const other = await browser.newPage({ baseURL });
  await setTime(other);
  await visit(other, "/more");
  await other.getByLabel("Backup file").setInputFiles(backup);
  await expect(other.getByText("Restored the backup").first()).toBeVisible();
  await visit(other, "/");
  await expect(card(other, "Saturday", "Moved from Mon 12 Jan")).toContainText("Roof");
  await other.close();
});

test(
  "a representative's link shows one change, which one tap takes beside my own edits",
  { tag: "@journey" },
  async ({ page, browser, baseURL }) => {
    const sender = await browser.newPage({ baseURL });
    await open(sender);
    await addEvent(sender, "Tuesday", "Dentist");
    await card(sender, "Monday", LECTURE).click();
    await button(sender, "Cancel class").click();
    await card(sender, "Monday", LECTURE).click();
    await button(sender.getByRole("dialog"), "Send to my class").click();
    const field = sender.getByRole("textbox", { name: "Link" });
    await expect(field).toHaveValue(/change.*#/);
    const link = await field.inputValue();
    await sender.close();

    await open(page);
    await addEvent(page, "Monday", "Chess");
    await visit(page, link);
    await expect(page.getByRole("main")).toContainText(
      /Database Systems \(lecture\), Mon 12 Jan\s*Cancelled/,
    );
    await expectUsable(page);
    await button(page, "Add to my week").click();
    await expect(page.getByText("Your week is up to date")).toBeVisible();
    await visit(page, "/");
    await expect(card(page, "Monday", LECTURE)).toContainText("Cancelled");
    await expect(cards(page).filter({ hasText: /Chess|Dentist/ })).toHaveText([/Chess/]);

    await visit(page, link.slice(0, -20));
    await expect(page.getByRole("main").getByRole("alert")).toBeVisible();
  },
);

test("a revision holds from its date, and a swap and a notice reach the timeline, the file and the feed", async ({
  page,
  ownServer,
}) => {
  await publishSheet(ownServer, SECOND_YEAR);
  await publishSheet(ownServer, SECOND_YEAR.replace("G2/BBB", "G8/BBB"), "--date", "2026-01-20");
  const files = {
    "calendar.json": JSON.stringify(
      [
        ["Commencement of Classes", TERM.firstDay],
        ["Classes to be over", TERM.lastDay],
      ].map(([summary, date]) => ({ summary, start: { date }, end: { date } })),
    ),
    "notices.csv": "date,what,note\n17-01-2026,follows Monday,\n15-01-2026,notice,Bring your ID",
  };
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(ownServer.folder, name), text);
    await ownServer.publish(join(ownServer.folder, name), "--term", "EVEN26");
  }
  await setTermTime(page);
  await visit(page, `${ownServer.url}/timeline${B1}`);
  await expect(card(page, "Monday", "Probability")).toContainText("G8");
  await visit(page, `${ownServer.url}/timeline${B1}&date=2026-01-12`);
  await expect(card(page, "Monday", "Probability")).toContainText("G2");
  await expect(card(page, "Saturday", "Probability")).toContainText("G2");
  await expect(page.getByRole("main")).toContainText("Bring your ID");

  await visit(page, `${ownServer.url}/revisions${B1}`);
  await expect(page.getByRole("main")).toContainText(/From Tuesday, 20 January 2026.*Room G2 → G8/);
  await expectUsable(page);

  await visit(page, `${ownServer.url}/${B1}`);
  const file = await exported(page);
  const feed = await (await fetch(`${ownServer.url}/api/calendar.ics${B1}`)).text();
  expect(expandIcs(feed, { withRoom: true })).toEqual(file);
  expect(file.filter((each) => /^2026-01-(1[5-9]|26).*(Probability|ID|Monday)/.test(each))).toEqual([
    "2026-01-15 2026-01-16 Bring your ID",
    expect.stringMatching(/^2026-01-17 2026-01-18 .*Monday/),
    expect.stringMatching(/^2026-01-17T06:30.* Probability \(Lecture\) in G2$/),
    expect.stringMatching(/^2026-01-19T06:30.* in G2$/),
    expect.stringMatching(/^2026-01-26T06:30.* in G8$/),
  ]);
});
