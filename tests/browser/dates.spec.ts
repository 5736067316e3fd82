import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, expectNoSidewaysScroll, test, visit } from "../support/browser";
import { dropFiles, fileOf, setTermTime } from "../support/drop";
import { expandIcs } from "../support/expand-ics";
import { B3, openCalendar, saved, seed } from "../support/exporting";
import { setSampleTime } from "../support/sample";
import { SMALL_TIMETABLE, workbook } from "../support/workbook";

const line = (summary, from, to = from) => ({ summary, start: { date: from }, end: { date: to } });
const CALENDAR = [
  line("Commencement of Classes", "2026-01-02"),
  line("Holiday - Kite Day", "2026-01-26"),
  line("Faculty Vacation", "2026-02-02", "2026-02-06"),
  line("Classes to be over", "2026-05-08"),
  { summary: "Undated picnic" },
];
const exam = (code, name, date) => ({ code, name, date, start: "10:00", end: null });
const open = (page, name, text) =>
  page.getByLabel("Academic calendar or exam schedule").setInputFiles(fileOf(name, text));

test.use({ viewport: { width: 320, height: 700 } });

async function expectWellMade(page) {
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
}

test("a calendar file is shown as understood, corrected, kept, and can be removed", async ({ page }) => {
  await page.clock.setFixedTime("2026-01-19T05:00:00Z");
  await visit(page, `/calendar${B3}`);
  await open(page, "notes.json", "{}");
  await expect(page.locator("#page").getByRole("alert")).toContainText(
    "notes.json is not an academic calendar",
  );

  await open(page, "calendar.json", JSON.stringify(CALENDAR));
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("2 Jan – 8 May 2026");
  await expect(dialog).toContainText("1 date without classes");
  await expect(dialog).toContainText("Row 5 (Undated picnic) was left out");
  await expectWellMade(page);

  await dialog.getByRole("button", { name: "Correct" }).click();
  await dialog.getByLabel("To", { exact: true }).fill("2026-01-20");
  await dialog.getByRole("button", { name: "Save the dates" }).click();
  await expect(dialog.getByRole("alert")).toHaveText("This is before the first day.");
  await expect(dialog.getByLabel("To", { exact: true })).toBeFocused();
  await expectWellMade(page);
  await dialog.getByLabel("To", { exact: true }).fill("2026-01-27");
  await dialog.getByRole("button", { name: "Save the dates" }).click();
  await dialog.getByRole("button", { name: "Use them for my week anyway" }).click();

  await visit(page, `/calendar${B3}`);
  await expect(page.getByRole("heading", { name: "Week 4 of 19" })).toBeVisible();
  await expect(page.getByRole("listitem").filter({ hasText: "Kite Day" })).toContainText(
    "26–27 Jan · In 7 days",
  );
  await page.getByRole("button", { name: "Everything" }).click();
  await expect(page.getByText("Faculty Vacation")).toBeVisible();
  await expectWellMade(page);
  await page.getByRole("button", { name: "Remove my dates" }).click();
  await expect(page.getByText("Faculty Vacation")).toHaveCount(0);
});

test("the exams page picks out mine, counts down, shows a clash, and takes a correction", async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.clock.setFixedTime("2026-05-08T19:00:00Z");
  const exams = [
    exam("99B11CS201", "Data Structures", "2026-05-11"),
    exam("99B11CS202", "Database Systems", "2026-05-11"),
    exam("99B11ZZ999", "Basket Weaving", "2026-05-12"),
  ];
  await seed(page, { exams });
  await visit(page, `/exams${B3}`);
  const next = page.getByRole("region", { name: "Next exam" });
  await expect(next).toContainText(/In 2 days.*2 papers to go · 2 of them clash/);
  await expect(page.getByText("Clashes with Database Systems")).toBeVisible();
  await expect(page.getByText("Basket Weaving")).toHaveCount(0);
  await expectWellMade(page);

  await page.getByRole("button", { name: "Correct Database Systems" }).click();
  await page.getByLabel("Start").fill("14:30");
  await expectWellMade(page);
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await page.getByRole("button", { name: "Add an exam" }).click();
  await page.getByLabel("Subject").fill("Driving test");
  await page.getByLabel("Date", { exact: true }).fill("2026-05-09");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(next).toContainText(/In 9 h 30 min.*Driving test.*3 papers to go$/);

  await page.getByRole("button", { name: "All (4)" }).click();
  await page.getByLabel("Find by name or code").fill("zz9");
  await expect(page.locator("#page").getByRole("listitem")).toHaveText([/Basket Weaving/]);
});

test("a failed load of the exams is said, and can be tried again", async ({ page }) => {
  await setSampleTime(page);
  await page.route("**/api/terms/SAMPLE/dates", (route) => route.abort());
  await visit(page, `/exams${B3}`);
  await expect(page.locator("#page").getByRole("alert")).toContainText("could not be loaded");
  await expect(page.getByText("No exams yet")).toHaveCount(0);
  await page.unrouteAll();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByRole("button", { name: /^Mine \([1-9]/ })).toBeVisible();
});

test("a dropped exam schedule is kept; an export asks for unknown dates, and keeps to them in a later term", async ({
  page,
  ownServer,
}) => {
  await setTermTime(page);
  const file = join(ownServer.folder, "timetable.xlsx");
  writeFileSync(file, workbook({ rows: SMALL_TIMETABLE }));
  const publish = (term) => ownServer.publish(file, "--term", term, "--campus", "62", "--year", "2");
  await publish("EVEN26");
  await visit(page, `${ownServer.url}/exams?campus=62&year=2&batch=A1`);
  await expect(page.getByText("No exams yet")).toBeVisible();
  const paper = {
    subject_code: "99B11MA101",
    subject_name: "Calculus",
    exam_date: "11-05-2026",
    exam_time: "02.30 PM",
  };
  await dropFiles(page, fileOf("exams.json", JSON.stringify([paper])));
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.locator("#page").getByRole("listitem")).toHaveText([/Calculus.*2:30 pm/]);
  await visit(page, `${ownServer.url}/`);
  const dialog = await openCalendar(page, "Calendar file");
  await dialog.getByLabel("First day of classes").fill("2026-01-02");
  await dialog.getByLabel("Last day of classes").fill("2026-05-08");
  await expectWellMade(page);
  await dialog.getByRole("button", { name: "Save the dates" }).click();

  await publish("ODD26");
  await visit(page, `${ownServer.url}/`);
  await openCalendar(page, "Calendar file");
  const months = expandIcs(String(await saved(page, "Save the .ics file"))).map((item) => item.slice(0, 7));
  expect([...new Set(months)]).toEqual(["2026-01", "2026-02", "2026-03", "2026-04", "2026-05"]);
});
