import { readFileSync } from "node:fs";
import { cards, expect, expectUsable, ready, test, visit } from "../support/browser";
import {
  chooseFiles,
  downloadBy,
  dropFiles,
  dropMyWeek,
  fileOf,
  publishSheet,
  SECOND_YEAR,
  setTermTime,
  timetableOf,
} from "../support/drop";
import { button } from "../support/sample";
import { workbook } from "../support/workbook";

const WEEK = [
  /^10:00–10:50 am Psychology G3 Lecture · DDD\s*$/,
  /^12:00–12:50 pm Probability G2 Lecture · BBB\s*$/,
  /^2:00–4:50 pm Algorithms Lab CL01 Lab · CCC\s*$/,
  /^9:00–9:50 am Algorithms G1 Lecture · AAA\s*$/,
  /^10:00–10:50 am Algorithms TS1 Tutorial · AAA\s*$/,
  /^9:00–9:50 am Algorithms G1 Lecture · AAA\s*$/,
];

const tab = (name, title, cell) => ({
  name,
  rows: [[title], ["", "9-9.50", "10-10.50", "11-11.50"], ["MON", cell], ["TUE", "", cell]],
});

const storedRecords = (page) =>
  page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open("jiit-timetable"));
    return result(database.transaction("sheets").objectStore("sheets").count());
  });

test.beforeEach(({ page }) => setTermTime(page));

test("a workbook dropped on any page gives the whole week, never leaves the browser, and outlasts a reload", async ({
  page,
  context,
}) => {
  const sent = [];
  context.on("request", (request) => request.method() !== "GET" && sent.push(request.url()));
  await visit(page, "/more");
  await dropFiles(page, timetableOf(SECOND_YEAR));
  await expect(page).toHaveURL("/?term=EVEN26&campus=62&year=2");
  await expect(button(page, "B1")).toBeFocused();
  await page.keyboard.press("Enter");
  await page.getByRole("radio", { name: "Psychology" }).click();

  await expect(cards(page)).toHaveText(WEEK);
  for (const [day, count] of Object.entries({ Monday: 2, Tuesday: 1, Wednesday: 1, Thursday: 1, Friday: 1 }))
    await expect(cards(page, day)).toHaveCount(count);
  await expect(page.getByText("Your file", { exact: true })).toBeVisible();
  await page.getByText("1 class may be missing").click();
  await expect(page.getByText("B1 extra class, ask the office")).toBeVisible();

  await visit(page, "/");
  await expect(cards(page)).toHaveText(WEEK);
  await button(page, "Change").click();
  await button(page, "B10").click();
  await expect(cards(page, "Friday")).toHaveText([/Algorithms G1/, /Algorithms Lab/]);
  expect(sent).toEqual([]);
});

test("a read can be cancelled, a failed load retried, and a dead worker is replaced", async ({
  page,
  context,
}) => {
  const runtime = "**/engine/*/pyodide.asm.wasm";
  const file = timetableOf(SECOND_YEAR);
  await context.route(runtime, () => {});
  await visit(page, "/");
  await chooseFiles(page, file);
  await expect(page.getByRole("progressbar", { name: "Loading the timetable reader" })).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(page).toHaveURL("/");

  await context.route(runtime, (route) => route.abort());
  await chooseFiles(page, file);
  await expect(page.getByRole("dialog")).toContainText("The timetable reader could not be loaded");
  await context.unrouteAll({ behavior: "ignoreErrors" });
  await button(page, "Try again").click();
  await expect(button(page, "B1")).toBeVisible();

  await page.workers()[0].evaluate(() => {
    self.postMessage = () => {
      throw new Error("Out of memory");
    };
    self.addEventListener("message", () => self.reportError(new Error("Out of memory")), { once: true });
    self.addEventListener("unhandledrejection", (event) => event.preventDefault());
  });
  await page.evaluate(() => addEventListener("error", (event) => event.preventDefault()));
  await chooseFiles(page, timetableOf(SECOND_YEAR.replaceAll("IV SEM", "VI SEM")));
  await expect(page.getByRole("dialog")).toContainText("The timetable reader failed");
  await button(page, "Try again").click();
  await expect(page).toHaveURL("/?term=EVEN26&campus=62&year=3");
});

test("several files at once: each sheet is offered, only what a title lacks is asked, and bad files are named", async ({
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await visit(page, "/");
  const programmes = workbook(
    tab("First", "B.Sc. I YEAR EVEN 2026", "L(PH101)-G1/AAA"),
    tab("Second", "B.Sc. II YEAR EVEN 2026", "L(PH201)-G2/BBB"),
    tab("Other", "TIMETABLE", "L(PH301)-G3/CCC"),
  );
  const exams = [
    { exam_date: "2026-02-10", exam_time: "10:00 AM", subject_name: "Optics", subject_code: "99B11PH201" },
  ];
  await chooseFiles(
    page,
    fileOf("programmes.xlsx", programmes),
    fileOf("photo.xlsx", [0x89, ...Buffer.from("PNG\r\n")]),
    fileOf("mine.json", '{"kind":"jiit-timetable-backup"}'),
    fileOf("exams.json", JSON.stringify(exams)),
  );
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("alert")).toHaveText([
    /photo.xlsxThis is a picture/,
    /mine.jsonThis backup is damaged/,
  ]);
  await expectUsable(page);
  await button(dialog, "Go on with the rest").click();

  await expect(dialog.getByRole("checkbox")).toHaveCount(3);
  await expect(dialog.getByRole("group", { name: "Year" })).toHaveCount(1);
  await expect(dialog.getByRole("button", { pressed: true })).toHaveText(["Even 2026"]);
  await button(dialog, "Add 3 timetables").click();
  await expect(dialog.getByRole("alert")).toHaveText("Choose its campus and year.");
  await expectUsable(page);
  await dialog.getByRole("checkbox", { name: "“Other”" }).uncheck();
  await button(dialog, "Add 2 timetables").click();
  await button(page.getByRole("dialog", { name: "Add these exams?" }), "Save").click();

  await expect(page).toHaveURL("/?term=EVEN26&campus=BSc");
  await button(page, "Year 2").click();
  await expect(page.getByRole("group", { name: "Batch" })).toHaveCount(0);
  await expect(page.locator("#subjects")).toContainText("Core");
  await expect(cards(page, "Monday")).toHaveText([/PH201 G2/]);
  await expectUsable(page);
});

test("a sheet's year can be changed, and a removed sheet comes back by undo and is cleared from storage", async ({
  page,
}) => {
  await dropMyWeek(page);
  await page.getByRole("button", { name: "Set the term, campus or year" }).click();
  await button(page.getByRole("dialog"), "Year 3").click();
  await button(page.getByRole("dialog"), "Save").click();
  await expect(page).toHaveURL(/year=3&batch=B1&selectedSubjects=HS211/);
  await expect(cards(page)).toHaveText(WEEK);
  await expect.poll(() => storedRecords(page)).toBe(1);

  await button(page, "Remove Year 3 · Sector 62 · Even 2026").click();
  await expect(page.getByRole("region", { name: "Your files" })).toHaveCount(0);
  await expect.poll(() => storedRecords(page)).toBe(0);
  await expect(page).toHaveURL("/");
  await expect(button(page, "Sector 62")).toBeVisible();
  await expect(page.getByText("There is no")).toHaveCount(0);
  await button(page.getByRole("banner"), "Undo").click();
  await expect(page.getByRole("region", { name: "Your files" })).toContainText("first.xlsx");
  await visit(page, "/?term=EVEN26&campus=62&year=3&batch=B10");
  await expect(cards(page, "Thursday")).toHaveText([/TS2/]);
});

test("a dropped week reaches a clean profile by link, and its sheet by backup", async ({
  page,
  browser,
  baseURL,
}) => {
  await dropMyWeek(page);
  await button(page, "Share").click();
  const link = page.getByRole("dialog").getByLabel("Link", { exact: true });
  await expect(link).toHaveValue(/#/);
  const shared = await link.inputValue();
  await visit(page, "/more");
  const backup = await downloadBy(page, "Download a backup");

  const friend = await browser.newPage({ baseURL, serviceWorkers: "block" });
  await setTermTime(friend);
  await visit(friend, shared);
  await expect(cards(friend)).toHaveText(WEEK);
  await friend.close();

  const newPhone = await browser.newPage({ baseURL, serviceWorkers: "block" });
  await setTermTime(newPhone);
  await visit(newPhone, "/");
  // Where a timetable is expected.
  await chooseFiles(newPhone, backup);
  await expect(newPhone.getByText("Restored the backup")).toBeVisible();
  await expect(button(newPhone, "Change")).toHaveAttribute("aria-expanded", "false");
  await visit(newPhone, "/");
  await expect(cards(newPhone)).toHaveText(WEEK);
  await button(newPhone, "Change").click();
  await button(newPhone, "B10").click();
  await expect(cards(newPhone, "Thursday")).toHaveText([/TS2/]);
  await newPhone.close();
});

test("without IndexedDB a sheet lives in memory, the page says so, and the file can be dropped again", async ({
  page,
}) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException("Denied", "SecurityError");
    };
  });
  await dropMyWeek(page);
  await expect(page.getByText("This browser blocks storage")).toBeVisible();
  await page.reload();
  await ready(page);
  await expect(page.getByText("lost your timetable file")).toBeVisible();
  await chooseFiles(page, timetableOf(SECOND_YEAR, "first.xlsx"));
  await button(page, "Use this file").click();
  await expect(page.getByText("lost your timetable file")).toHaveCount(0);
  await expect(cards(page)).toHaveText(WEEK);
});

test("subjects that a legend lacks are named by the term's other sheets, published or dropped later", async ({
  page,
  ownServer,
}) => {
  const sheet = (semester, code, legend) =>
    `B.TECH ${semester} SEMESTER EVEN 2026\nTab\n\n${code} @ Mon 9, Tue 9\n\n${legend}`;
  await publishSheet(ownServer, sheet("II", "LB1(99B11GE101)-G1/AAA", "GE101 | 99B11GE101 | Ecology"));
  await visit(page, ownServer.url);
  const lacking = sheet("IV", "LB1(99B11GE101)-G1/AAA @ Mon 9\nLB1(99B11GE102)-G1/AAA", "").replace(
    "Mon 9, Tue 9",
    "Tue 9",
  );
  await chooseFiles(page, timetableOf(lacking));
  await button(page, "B1").click();
  await expect(cards(page)).toHaveText([/Ecology/, /99B11GE102/]);

  await chooseFiles(page, timetableOf(sheet("VI", "LB1(99B11GE102)-G1/AAA", "GE102 | 99B11GE102 | Ethics")));
  await expect(page).toHaveURL(/year=3$/);
  await page.goBack();
  await expect(cards(page)).toHaveText([/Ecology/, /Ethics/]);
});

test("with every storage full a dropped week still works, and its backup holds the sheet", async ({
  page,
}) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await dropMyWeek(page);
  await expect(page.getByText("This browser's storage is full")).toBeVisible();
  await expect(cards(page)).toHaveText(WEEK);
  expect(readFileSync(await downloadBy(page, "Download a backup"), "utf8")).toContain("PB10(CS271)-CL01/CCC");
});
