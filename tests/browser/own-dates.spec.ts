import { expect, test } from "../support/browser";
import { dropFiles, fileOf } from "../support/drop";
import { openCalendar } from "../support/exporting";
import { button } from "../support/sample";
import {
  calendarOf,
  dateSheetOf,
  nowAndNext,
  publishFiles,
  region,
  TERM_FILES,
  visitAt,
} from "../support/term-days";

const NOW = "01-19T08:00";
const rows = (page) => page.locator("#page").getByRole("listitem");
const day = (page, date) => page.locator("#page section", { has: page.getByRole("heading", { name: date }) });
const LATER_PAPERS = {
  "later.csv": dateSheetOf(
    "24-03-2026,10:00 AM,99B11CS201,Algorithms",
    "21-05-2026,2:30 PM,99B11MA201,Probability",
  ),
};
const LATER_HOLIDAY = { "calendar.json": calendarOf(["Polling", "2026-02-20"]) };

test.beforeEach(({ ownServer }) => publishFiles(ownServer, TERM_FILES));

test("after I correct an exam and a holiday, what is published later still arrives", async ({
  page,
  ownServer,
}) => {
  await visitAt(page, ownServer, NOW, "/exams");
  await expect(region(page, "Next holiday")).toContainText(/In 7 days Kite Day.*T1 exams: in 21 days/);
  await expect(page.getByText("9–14 Feb · No date sheet yet")).toBeVisible();
  await button(page, "Correct Algorithms").click();
  await page.getByLabel("End (optional)").fill("12:00");
  // Moving the start keeps the length.
  await page.getByLabel("Start").fill("15:00");
  await expect(page.getByLabel("End (optional)")).toHaveValue("17:00");
  await page.getByLabel("Start").fill("10:00");
  await button(page, "Save").click();
  await visitAt(page, ownServer, NOW, "/calendar");
  await button(page, "Edit the dates").click();
  await page
    .getByRole("group", { name: /Kite Day/ })
    .getByLabel("To", { exact: true })
    .fill("2026-01-27");
  await button(page, "Save the dates").click();

  await publishFiles(ownServer, { ...LATER_PAPERS, ...LATER_HOLIDAY });
  await visitAt(page, ownServer, NOW, "/exams");
  await expect(rows(page)).toHaveText([
    /Algorithms 10:00 am/,
    /Algorithms 10:00 am–12:00 pm/,
    /Psychology/,
    /Probability 2:30/,
  ]);
  await expect(day(page, "21 May")).toContainText("Probability");
  await visitAt(page, ownServer, NOW, "/calendar");
  await expect(rows(page).filter({ hasText: /Kite Day|Polling/ })).toHaveText([/26–27 Jan/, /Polling/]);
});

test("the copy of the dates that version 1 stored hides nothing that is published later", async ({
  page,
  ownServer,
}) => {
  const { dates, exams } = await (await fetch(`${ownServer.url}/api/terms/EVEN26/dates`)).json();
  dates.closures.find(({ kind }) => kind === "holiday").to = "2026-01-27";
  Object.assign(exams[0], { end: "12:00", typed: true });
  await page.addInitScript(
    (data) => (localStorage["jiit-timetable:dates:v1"] ??= JSON.stringify({ version: 1, data })),
    [{ id: "EVEN26", dates, exams }],
  );
  await publishFiles(ownServer, { ...LATER_PAPERS, ...LATER_HOLIDAY });
  await visitAt(page, ownServer, NOW, "/exams");
  await expect(rows(page)).toHaveText([
    /Algorithms 10:00 am/,
    /Algorithms 10:00 am–12:00 pm/,
    /Psychology/,
    /Probability 2:30/,
  ]);
  await visitAt(page, ownServer, NOW, "/calendar");
  await expect(rows(page).filter({ hasText: /Kite Day|Polling/ })).toHaveText([/26–27 Jan/, /Polling/]);
});

test("a typed exam is warned of a wrong year, and outlives a tap outside and a file over its date", async ({
  page,
  ownServer,
}) => {
  await visitAt(page, ownServer, NOW, "/exams");
  await button(page, "Add an exam").click();
  await page.getByLabel("Subject").fill("Driving test");
  await page.getByLabel("Date", { exact: true }).fill("2025-03-25");
  await button(page, "Save").click();
  await expect(page.getByRole("dialog")).toContainText("far outside this term");
  await page.getByLabel("Date", { exact: true }).fill("2026-03-25");
  await page.mouse.click(5, 5);
  await button(page, "Add an exam").click();
  await expect(page.getByLabel("Subject")).toHaveValue("Driving test");
  await button(page, "Save").click();

  const file = dateSheetOf(
    "24-03-2026,10:00 AM,99B11CS201,Algorithms",
    "26-03-2026,10:00 AM,99B11MA201,Probability",
  );
  await dropFiles(page, fileOf("t2.csv", file));
  await button(page, "Save").click();
  await expect(rows(page)).toHaveText([
    /Algorithms/,
    /Driving test/,
    /Probability/,
    /Algorithms/,
    /Psychology/,
    /Probability/,
  ]);
});

test("typed holidays outlive a tap outside the form, and a wrong year is warned of", async ({
  page,
  ownServer,
}) => {
  await visitAt(page, ownServer, NOW, "/calendar");
  await button(page, "Edit the dates").click();
  await button(page, "Add days off").click();
  await page.keyboard.type("Fair");
  await page.getByRole("group", { name: "Fair" }).getByLabel("From").fill("2025-02-20");
  await page.mouse.click(5, 5);
  await button(page, "Edit the dates").click();
  await button(page, "Save the dates").click();
  await expect(page.getByRole("dialog")).toContainText("20 Feb 2025 is far outside this term");
  await expect(button(page, "Save anyway")).toBeVisible();
});

test("when the dates fail to load, the last known exams are shown with a message", async ({
  page,
  ownServer,
}) => {
  await visitAt(page, ownServer, "05-13T08:30");
  await expect(nowAndNext(page)).toContainText("Exam: Algorithms");
  await page.route("**/api/terms/EVEN26/dates*", (route) => route.abort());
  await page.reload();
  await expect(page.locator("#page").getByRole("alert")).toContainText("last known ones");
  await expect(nowAndNext(page)).toContainText("Exam: Algorithms");
  await expect(await openCalendar(page, "Calendar file")).toContainText("could not be loaded");
});
