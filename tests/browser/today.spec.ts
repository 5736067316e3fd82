import { workbookOf } from "@/sample/workbook";
import { cards, expect, expectUsable, PHONE, ready, test, visit } from "../support/browser";
import { chooseFiles, dropFiles, fileOf, publishSheet, SECOND_YEAR, timetableOf } from "../support/drop";
import { button } from "../support/sample";
import { noticesOf, nowAndNext, publishFiles, region, TERM_FILES, visitAt } from "../support/term-days";

test.use({ ...PHONE, viewport: { width: 360, height: 640 } });

test("on an exam's day it is next, with my room, seat and note, and no end is invented", async ({
  page,
  ownServer,
}) => {
  await publishFiles(ownServer, TERM_FILES);
  await visitAt(page, ownServer, "05-13T08:30");
  await expect(nowAndNext(page)).toContainText(/Next · in 1 h 30 min Exam: Algorithms/);
  const paper = region(page, "Wednesday").getByRole("link");
  await paper.click();
  await button(page, "Correct Algorithms").click();
  await page.getByLabel("Room").fill("G4");
  await page.getByLabel("Seat").fill("17");
  await page.getByLabel("Note").fill("<b>Calculator</b>");
  await button(page, "Save").click();

  await visitAt(page, ownServer, "05-13T08:30");
  await expect(paper).toHaveText("10:00 am Exam Algorithms G4 · Seat 17 <b>Calculator</b>");
  await expect(nowAndNext(page)).toContainText("G4 · Seat 17");
  await expectUsable(page);

  await visitAt(page, ownServer, "05-17T08:30");
  await expect(region(page, "Sunday").getByRole("link", { name: /Psychology/ })).toBeVisible();
  await expect(region(page, "Sunday").getByText("No classes", { exact: true })).toHaveCount(0);

  await visitAt(page, ownServer, "05-23T11:05");
  await expect(nowAndNext(page)).toContainText("Now · began at 10:00 am Exam: Probability");
  await visitAt(page, ownServer, "05-23T11:05", "/exams");
  await expect(region(page, "Next exam")).toContainText(/Today\s*Probability/);
});

test("a test week with no date sheet says so", async ({ page, ownServer }) => {
  await publishFiles(ownServer, TERM_FILES);
  await visitAt(page, ownServer, "02-10T08:30");
  await expect(nowAndNext(page)).toContainText(/T1.*No date sheet yet/);
  await visitAt(page, ownServer, "02-10T08:30", "/exams");
  await expect(region(page, "Next exam")).toContainText(/On now\s*T1 exams.*No date sheet yet/);
});

test("in the evening it opens on the next teaching day, whose room and time are the largest things", async ({
  page,
  ownServer,
}) => {
  await publishFiles(ownServer, TERM_FILES);
  // Monday the 26th is a holiday.
  await visitAt(page, ownServer, "01-23T21:30");
  await expect(nowAndNext(page)).toHaveText("Next · Tuesday Algorithms Lab CL01 2:00 pm");
  await expect(page.getByRole("link", { name: "Kite Day in 3 days · T1 exams in 17 days" })).toBeVisible();
  await expect(cards(page, "Tuesday")).toBeInViewport();
  const largest = await page.locator("#page").evaluate((box) =>
    [...box.querySelectorAll("*")]
      .filter((each) => each.children.length === 0 && each.textContent && each.checkVisibility())
      .sort((a, b) => parseFloat(getComputedStyle(b).fontSize) - parseFloat(getComputedStyle(a).fontSize))
      .slice(0, 2)
      .map(({ textContent }) => textContent),
  );
  expect(largest).toEqual(["CL01", "2:00 pm"]);

  await visitAt(page, ownServer, "02-02T11:00");
  await expect(region(page, "Monday").locator("[data-past]")).toHaveText([/Psychology/]);
  await expectUsable(page);
});

test("between terms it claims no class, takes the awaited file, and switches in one tap once that is out", async ({
  page,
  ownServer,
}) => {
  const odd = (year) =>
    publishFiles(ownServer, { "odd.xlsx": workbookOf(SECOND_YEAR) }, "--term", "ODD26", "--year", year);
  await publishSheet(ownServer, SECOND_YEAR);
  await visitAt(page, ownServer, "02-06T08:00");
  await expect(nowAndNext(page)).toContainText("Next · in 1 h Algorithms");
  await expect(page.getByText("Holidays aren't known yet")).toBeVisible();
  await visitAt(page, ownServer, "06-26T08:00");
  await expect(nowAndNext(page)).toHaveText(/^Even 2026 is over Odd 2026 isn't out yet\./);
  await expect(nowAndNext(page).getByLabel("Have the file? Open it")).toBeAttached();
  await expect(cards(page, "Friday")).toHaveText([/Algorithms/]);
  await expectUsable(page);

  await odd("2");
  await page.reload();
  await expect(nowAndNext(page)).toContainText("Your Odd 2026 timetable isn't out yet");
  await odd("3");
  await page.reload();
  await ready(page);
  await expect(button(page, "Switch to Odd 2026, year 3")).toBeInViewport({ ratio: 1 });
  await button(page, "Switch to Odd 2026, year 3").tap();
  await expect(nowAndNext(page)).toHaveText("Odd 2026 hasn't begun");
});

test("published notices reach the week, for their own sheet alone", async ({ page, ownServer }) => {
  const notices = noticesOf(
    "04/02/2026,holiday,Heavy rain,,",
    "05/02/2026,holiday,Other campus,,128",
    "06/02/2026,notice,Bring <i>lab files</i>,,62 year 2",
    "07/02/2026,follows Monday,,,",
  );
  await publishFiles(ownServer, { ...TERM_FILES, "notices.csv": notices });
  await visitAt(page, ownServer, "02-07T08:00");
  await expect(nowAndNext(page)).toContainText(/in 2 h · Monday's timetable Psychology/);
  await expect(cards(page, "Saturday")).toHaveText([/Psychology/, /Probability/]);
  await page.setViewportSize({ width: 1280, height: 900 });
  await expect(region(page, "Wednesday")).toContainText("No classes: Heavy rain");
  await expect(cards(page, "Wednesday")).toHaveCount(0);
  await expect(region(page, "Thursday")).not.toContainText("No classes");
  await expect(region(page, "Friday")).toContainText("Bring <i>lab files</i>");

  await visitAt(page, ownServer, "02-02T08:00", "/calendar");
  await expect(region(page, "Notices").getByRole("listitem")).toHaveText([
    /Heavy rain/,
    /lab files/,
    /Monday's/,
  ]);
  await expectUsable(page);
});

test("a student adds notices of their own, typed or dropped, and removes them", async ({
  page,
  ownServer,
}) => {
  await publishFiles(ownServer, TERM_FILES);
  await visitAt(page, ownServer, "02-04T08:00", "/calendar");
  await button(page, "Add a notice").click();
  await page.getByLabel("Date", { exact: true }).fill("2026-02-04");
  await page.getByLabel("Note").fill("Strike");
  await expectUsable(page);
  await button(page, "Save").click();

  await visitAt(page, ownServer, "02-04T08:00");
  await expect(nowAndNext(page)).toContainText(/Next · tomorrow.*10:00 am Today: Strike/);
  await dropFiles(page, fileOf("bad.csv", noticesOf("05/02/2026,follows Someday,,,")));
  await expect(page.getByRole("dialog")).toContainText(/row 2/i);
  await page.keyboard.press("Escape");
  await dropFiles(
    page,
    fileOf("n.csv", noticesOf("05/02/2026,follows Friday,,,", "06/02/2026,holiday,,,128")),
  );
  await expect(page.getByRole("dialog")).toContainText("this isn't for you");
  await button(page, "Save").click();
  await expect(nowAndNext(page)).toContainText(/tomorrow · Friday's timetable Algorithms.*9:00 am/);

  await visitAt(page, ownServer, "02-04T08:00", "/calendar");
  await page.getByRole("button", { name: /^Remove.*Strike/ }).click();
  await expect(region(page, "Notices").getByRole("listitem")).toHaveText([/Friday's timetable/]);
});

test("a sheet that is published after I dropped mine is offered, with what differs", async ({
  page,
  ownServer,
}) => {
  await publishSheet(ownServer, SECOND_YEAR.replace("TS1", "TS8"));
  await visitAt(page, ownServer, "02-05T08:00");
  await chooseFiles(page, timetableOf(SECOND_YEAR));
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^(Use|Replace|Apply)/ })
    .click();
  await expect(cards(page, "Thursday")).toContainText("TS1");
  await page.reload();
  await expect(cards(page, "Thursday")).toContainText("TS1");
  await expect(page.getByText("A newer timetable")).toHaveCount(0);

  await publishSheet(ownServer, SECOND_YEAR.replace("TS1", "TS9"));
  await page.setViewportSize({ width: 1280, height: 900 });
  await visit(page, ownServer.url);
  await expect(page.getByRole("status").filter({ hasText: "A newer timetable" })).toContainText(/TS1.*TS9/);
  await button(page, "Use the new one").click();
  await expect(cards(page, "Thursday")).toContainText("TS9");
});
