import { readFileSync } from "node:fs";
import { cards, expect, expectUsable, test, visit } from "../support/browser";
import {
  B1,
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
import { SMALL_TIMETABLE, workbook } from "../support/workbook";

const cells = (page) => page.locator("[data-cell]");
const counts = (page) => page.getByRole("group", { name: "Show cells" }).getByRole("button");

async function retypeExtraClass(page) {
  await cells(page).filter({ hasText: "extra class" }).click();
  await button(page, "Retype this cell").click();
  await page.getByLabel("Retype it").fill("LB1(MA201)-G8/BBB");
  await expect(page.getByRole("region", { name: "Preview" })).toContainText(
    /Sat 9:00–9:50 am.*Probability.*Room G8/,
  );
  await button(page, "Save the correction").click();
  await expect(cells(page).filter({ hasText: "LB1(MA201)-G8/BBB" })).toContainText("Read");
}

test.beforeEach(({ page }) => setTermTime(page));

test("the grid marks and counts every cell before a batch is chosen, filters, and opens the cell that a link names", async ({
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await visit(page, "/review");
  await expect(page.getByRole("heading", { name: "Which timetable?" })).toBeVisible();
  const rows = SMALL_TIMETABLE.toSpliced(5, 0, [
    "WED",
    "LA2(MA101-G2/CCC",
    "LUNCH",
    "A1 see the notice board",
  ]);
  await dropFiles(page, fileOf("small.xlsx", workbook({ rows })));
  await expect(button(page, "A1")).toBeVisible();

  await visit(page, "/review?term=EVEN26&campus=62&year=1&cell=D6");
  const dialog = page.getByRole("dialog", { name: "Cell D6 · Wednesday 11:00 am" });
  await expect(dialog).toContainText(/A1 see the notice board.*Not read/);
  await expectUsable(page);
  await button(dialog, "Retype this cell").click();
  await expect(dialog.getByRole("region", { name: "Preview" })).toContainText("Not read");
  await expectUsable(page);
  await page.keyboard.press("Escape");
  await expect(page.locator("[data-cell=D6]")).toBeFocused();
  await expect(page.locator("[data-cell=D6]")).toBeInViewport();

  await expect(counts(page)).toHaveText([
    "All 7",
    "Read 3",
    "Minor note 1",
    "Guessed 0",
    "Not read 1",
    "Not a class 1",
    "Crossed out 1",
  ]);
  await expectUsable(page);
  await page.getByRole("combobox", { name: "Batch" }).selectOption("A2");
  await expect(cells(page)).toHaveText([
    /^Read B3/,
    /^Crossed out C4/,
    /^Read D5/,
    /^Minor note B6/,
    /^Not a class C6/,
  ]);
  await button(page, "Minor note 1").click();
  await cells(page).click();
  await expect(page.getByRole("dialog")).toContainText(/Minor note.*Calculus.*MA101 · A2 · Room G2 · CCC/);

  await visit(page, "/review?cell=Z99&of=SAMPLE/62-3");
  await expect(page.getByText("This timetable has no cell “Z99”")).toBeVisible();
  await expect(page.getByText("Sample timetable")).toBeVisible();
});

test("a correction changes my week, applies to a later file with the same text, and can be taken back", async ({
  page,
}) => {
  await dropMyWeek(page);
  await visit(page, `/review${B1}`);
  await retypeExtraClass(page);
  await visit(page, "/");
  await expect(cards(page, "Saturday")).toHaveText([/Probability G8/]);
  await expect(page.getByText("may be missing")).toHaveCount(0);

  await chooseFiles(page, timetableOf(SECOND_YEAR.replace("Sat 9", "Sat 11")));
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveText([
    /Probability .*Moved Sat 9:00–9:50 am → Sat 11:00/,
  ]);
  await button(page, "Use this file").click();
  await cards(page, "Saturday").filter({ hasText: "11:00" }).click();
  await page.getByRole("link", { name: "See it in the timetable" }).click();
  await button(page, "Take back my correction").click();
  await expect(cells(page).filter({ hasText: "extra class" })).toContainText("Not read");
  await visit(page, "/");
  await expect(page.getByText("1 class may be missing")).toBeVisible();
  await expect(cards(page, "Saturday")).toHaveCount(0);
});

test("a correction of a published sheet hides no later revision, and its export serves a friend and import", async ({
  page,
  ownServer,
  browser,
}) => {
  await publishSheet(ownServer, SECOND_YEAR);
  await visit(page, `${ownServer.url}/review${B1}`);
  await retypeExtraClass(page);
  await page.getByText("1 correction of yours").click();
  const exported = await downloadBy(page, "Export the corrections");
  await visit(page, ownServer.url);
  await expect(cards(page, "Saturday")).toHaveText([/Probability G8/]);
  await expect(page.getByText("Changed since you last looked")).toHaveCount(0);

  await publishSheet(ownServer, SECOND_YEAR.replace("TS1/AAA", "TS9/AAA"));
  await visit(page, ownServer.url);
  const notice = page.getByRole("status").filter({ hasText: "Changed since you last looked" });
  await expect(notice.getByRole("listitem")).toHaveText([/Room TS1 → TS9/]);
  await expect(cards(page, "Saturday")).toHaveText([/Probability G8/]);

  const friend = await browser.newPage({ serviceWorkers: "block" });
  await setTermTime(friend);
  await visit(friend, `${ownServer.url}/${B1}`);
  await dropFiles(friend, fileOf("from-a-friend.json", readFileSync(exported)));
  await expect(cards(friend, "Saturday")).toHaveText([/Probability G8/]);
  await friend.close();

  await publishSheet(ownServer, SECOND_YEAR, "--corrections", exported);
  const { classes } = await (await fetch(`${ownServer.url}/api/schedule${B1}`)).json();
  expect(classes.at(-1)).toMatchObject({ day: "Saturday", subject: "Probability", room: "G8" });
});

test("a course is named and two rooms are joined, and the exported corrections carry both", async ({
  page,
}) => {
  await dropMyWeek(page);
  await visit(page, `/review${B1}`);
  await page.getByText("Fix a name, code, teacher, room or group").click();
  await page.getByLabel("Course", { exact: true }).selectOption({ label: "CS201 · Algorithms" });
  await page.getByLabel("Its name").fill("Clever <b>Steps");
  await expectUsable(page);
  await button(page, "Save the correction").click();
  await page.getByLabel("What to do").selectOption("Join two rooms");
  await page.getByLabel("Room", { exact: true }).selectOption("G1");
  await page.getByLabel("Is the same room as").fill("G9");
  await button(page, "Save the correction").click();
  await page.getByText("2 corrections of yours").click();
  const file = JSON.parse(readFileSync(await downloadBy(page, "Export the corrections"), "utf8"));
  expect(file.corrections).toEqual([
    { kind: "name", text: "CS201", replacement: "Clever <b>Steps" },
    { kind: "room", text: "G1", replacement: "G9" },
  ]);
  await visit(page, "/");
  await expect(cards(page, "Wednesday").filter({ hasText: "Clever <b>Steps" })).toContainText("G9");
});
