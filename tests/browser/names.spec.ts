import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { workbookOf } from "@/sample/workbook";
import { cards, expect, expectUsable, ready, test, visit } from "../support/browser";
import {
  chooseFiles,
  downloadBy,
  dropFiles,
  fileOf,
  publishSheet,
  setTermTime,
  timetableOf,
} from "../support/drop";
import * as pack from "../support/pack";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const paramsOf = (page) => Object.fromEntries(new URL(page.url()).searchParams);
const STAFF = fileOf("staff.csv", pack.FACULTY);

function publish(server, files) {
  const paths = Object.entries(files).map(([name, content]) => {
    writeFileSync(join(server.folder, name), content);
    return join(server.folder, name);
  });
  return server.publish(...paths);
}

test.beforeEach(({ page }) => setTermTime(page));

test("dropped lists name a dropped sheet, can be undone, and go into a backup without contacts", async ({
  page,
  browser,
}) => {
  await visit(page, "/");
  await chooseFiles(page, STAFF, fileOf("courses.csv", pack.csvOf(pack.CURRICULUM)));
  const dialog = page.getByRole("dialog", { name: "2 lists found" });
  await expect(dialog).toContainText("5 teachers of 3 departments");
  await expect(dialog).toContainText("3 courses");
  await expectUsable(page);
  await button(page, "Add 2 lists").click();
  await chooseFiles(page, timetableOf(pack.FIRST_YEAR));
  await button(page, "B3").click();
  const first = cards(page, "Monday").first();
  await expect(first).toContainText(/Values and Ethics.*Prof. Pia Quill/);

  await page.getByRole("region", { name: "Your files" }).getByLabel("Remove staff.csv").click();
  await expect(first).toContainText(/Values and Ethics.*PQ/);
  await page.keyboard.press("Control+z");
  await expect(first).toContainText("Prof. Pia Quill");
  await page.reload();
  await ready(page);
  await first.click();
  await expect(page.getByRole("dialog")).toContainText(
    "By the curriculum (courses.csv), HS111 is Values and Ethics.",
  );
  await expect(page.getByRole("dialog")).toContainText(
    "By the faculty list (staff.csv), PQ is Prof. Pia Quill.",
  );

  await visit(page, "/more");
  const backup = await downloadBy(page, "Download a backup");
  expect(readFileSync(backup, "utf8")).not.toMatch(/example\.org|98100|Team Lead/);
  const other = await (await browser.newContext()).newPage();
  await visit(other, new URL("/more", page.url()).href);
  await other.getByLabel("Backup file").setInputFiles(backup);
  await expect(other.getByText("Restored the backup").first()).toBeVisible();
  await visit(other, new URL("/", page.url()).href);
  await button(other, "Change").click();
  await expect(other.getByRole("region", { name: "Your files" })).toContainText("staff.csv, 5 teachers");
  await other.context().close();
});

test("a published list names a dropped sheet, and a dropped list a published one", async ({
  page,
  ownServer,
}) => {
  await publish(ownServer, {
    "iv.xlsx": workbookOf(pack.SECOND_YEAR),
    "courses.csv": pack.csvOf(pack.CURRICULUM),
  });
  await visit(page, `${ownServer.url}/?term=EVEN26&campus=62&year=2&batch=B3`);
  await dropFiles(page, STAFF);
  await button(page, "Add the list").click();
  await expect(cards(page, "Wednesday")).toContainText("Ms. Alpha Tina");
  await dropFiles(page, timetableOf(pack.FIRST_YEAR));
  await button(page, "B3").click();
  await expect(cards(page, "Tuesday").first()).toContainText("Speaking Skills Lab");
});

test("an unknown document is refused with the kinds that are read", async ({ page }) => {
  await visit(page, "/");
  await chooseFiles(page, fileOf("shopping.csv", "Milk,2\nBread,1"));
  await expect(page.getByRole("dialog")).toContainText(
    "a timetable, a faculty list, an elective list or curriculum",
  );
});

test("a course in question is asked once, and its paper then joins my exams", async ({ page, ownServer }) => {
  await publish(ownServer, {
    "iv.xlsx": workbookOf(pack.SECOND_YEAR),
    "exams.json": pack.EXAMS_JSON,
    "dates.json": pack.CALENDAR_JSON,
  });
  await visit(page, `${ownServer.url}/?term=EVEN26&campus=62&year=2&batch=B3&selectedSubjects=HS211`);
  await expect(page.getByText("Which course is your HS211?")).toBeVisible();
  await expect(cards(page, "Thursday")).toContainText("odd weeks");

  await visit(page, `${ownServer.url}/exams`);
  await expect(button(page, "Mine (1)")).toBeVisible();
  await expect(page.getByText("No paper found for Compilers")).toBeVisible();
  await expect(page.getByText("The paper of HS211 is left out")).toBeVisible();
  await expectUsable(page);
  await page.getByRole("radio", { name: /^Media/ }).click();
  await expect(button(page, "Mine (2)")).toBeVisible();
  await expect.poll(() => paramsOf(page).courses).toBe("HS211.94B12HS211");

  await visit(page, `${ownServer.url}/`);
  await cards(page, "Monday").filter({ hasText: "Media" }).click();
  await expect(page.getByRole("dialog")).toContainText("By your answer and the exam schedule");
  await button(page, "Clear my answer").click();
  await expect(page.getByRole("dialog", { name: "HS211" })).toBeVisible();
  await expect.poll(() => paramsOf(page).courses).toBeUndefined();
});

test("both groups is an answer, and an answer can be cleared", async ({ page, ownServer }) => {
  await publishSheet(
    ownServer,
    "B.TECH IV SEMESTER EVEN 2026\nIV\n\nPA1,A2(CS271)-CL1/ALP @ Tue 9-11\nPA2(CS271)-CL2/BRA @ Tue 9-11",
  );
  await visit(page, `${ownServer.url}/?term=EVEN26&campus=62&year=2&batch=A2`);
  await button(page, "Choose my group").click();
  const open = cards(page).filter({ hasText: "One of several groups" });
  await page.getByRole("radio").first().click();
  await expect(cards(page)).toHaveCount(1);
  await page.getByRole("radio", { name: "Both" }).click();
  await expect(cards(page)).toHaveCount(2);
  await expect(open).toHaveCount(0);
  await button(page, "Clear my answer").click();
  await expect(open).toHaveCount(2);
});

test("a dropped sheet's lab groups are one question, and no batches to pick", async ({ page }) => {
  const lines = [
    "LBCA1(CA101)-G1/ALP @ Mon 9",
    "PBCA11(CA171)-CL1/BRA @ Tue 9-11",
    "PBCA12(CA172)-CL2/CHA @ Tue 9-11",
    "PBCA11(CA172)-CL2/CHA @ Wed 9-11",
    "PBCA12(CA171)-CL1/BRA @ Wed 9-11",
  ];
  await visit(page, "/");
  await chooseFiles(page, timetableOf(`BCA II SEMESTER EVEN 2026\nII\n\n${lines.join("\n")}`));
  await expect(page.getByRole("group", { name: "Batch" }).getByRole("button")).toHaveText(["BCA1"]);
  await button(page, "BCA1").click();
  const question = page.getByRole("group", { name: "Which lab group is yours?" });
  await question.getByRole("radio", { name: "BCA12" }).click();
  await expect(cards(page)).toHaveText([/CA101/, /CA172/, /CA171/]);
  await expect(question).not.toContainText("Clashes");

  await page.getByLabel("Or type your batch").fill("BCA11");
  await expect(cards(page)).toHaveText([/CA101/, /CA171/, /CA172/]);
  await expect(button(page, "BCA1")).toHaveAttribute("aria-pressed", "true");
  await visit(page, "/review?only=BCA11");
  await expect(button(page, "All 3")).toBeVisible();
});

test("a short week is a warning, and a minor note is no badge", async ({ page, ownServer }) => {
  const sheet = "B.TECH II SEMESTER EVEN 2026\nII\n\nLA1((MA211)-G1/PQ @ Mon 9\nLA1(MA211)-G1/PQ @ Tue 9";
  await publish(ownServer, { "ii.xlsx": workbookOf(sheet), "courses.csv": pack.csvOf(pack.CURRICULUM) });
  await visit(page, `${ownServer.url}/?term=EVEN26&campus=62&year=1&batch=A1`);
  await expect(page.getByRole("status").filter({ hasText: "Numbers-2" })).toContainText(
    "2 hours of lectures",
  );
  await expect(page.locator("#page")).not.toContainText(/may be (missing|wrong)|A guess/);
  await visit(page, `${ownServer.url}/review`);
  await expect(button(page, "Minor note 1")).toBeVisible();
  await expect(button(page, "Guessed 0")).toBeVisible();
});
