import { cards, expect, expectUsable, ready, test, visit } from "../support/browser";
import {
  B1,
  chooseFiles,
  dropMyWeek,
  publishSheet,
  SECOND_YEAR,
  setTermTime,
  timetableOf,
} from "../support/drop";
import { button } from "../support/sample";

const REVISED = SECOND_YEAR.replace(
  "LB1,B10(CS201)-G1/AAA @ Wed 9, Fri 9",
  "LB1,B10(CS201)-G1/AAA @ Mon 9, Fri 9\nLB1,B10(CS201)-G9/AAA @ Wed 9",
)
  .replace("TB1(CS201)-TS1/AAA @ Thu 10\n", "")
  .replace("G2/BBB", "G2/ZZZ")
  .replace("Tue 14-17", "Tue 9-12")
  // Another batch's, and an elective that is not mine.
  .replace("TS2/AAA", "TS7/AAA")
  .replace("G4/EEE", "G7/EEE");

const CHANGES = [
  "Added Algorithms (lecture), Mon 9:00–9:50 am",
  /^\s*Probability \(lecture\), .*Teacher BBB → ZZZ$/,
  /^\s*Algorithms Lab .*Moved Tue 2:00–4:50 pm → Tue 9:00–11:50 am$/,
  /^\s*Algorithms \(lecture\), Wed .*Room G1 → G9$/,
  "Removed Algorithms (tutorial), Thu 10:00–10:50 am",
];

async function addNote(page, day, note) {
  await cards(page, day).click();
  await button(page, "Edit or move").click();
  await page.getByLabel("Note").fill(note);
  await button(page, "Save").click();
  await expect(page.getByRole("dialog", { name: "Edit class" })).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

test.beforeEach(({ page }) => setTermTime(page));

test(
  "a newer file shows my changes before it replaces the old one, keeps my edits, and can be taken back later",
  { tag: "@journey" },
  async ({ page }) => {
    await dropMyWeek(page);
    await addNote(page, "Wednesday", "Bring the quiz");
    await addNote(page, "Thursday", "Ask about graphs");

    const preview = page.getByRole("dialog", { name: "What this file changes" });
    await chooseFiles(page, timetableOf(REVISED, "second.xlsx"));
    await expect(preview.getByRole("listitem")).toHaveText(CHANGES);
    await expectUsable(page);
    await button(preview, "Keep the old one").click();
    await expect(cards(page, "Wednesday")).toHaveText([/G1/]);

    await chooseFiles(page, timetableOf(REVISED, "second.xlsx"));
    await button(preview, "Use this file").click();
    await expect(cards(page, "Wednesday")).toHaveText([/G9 Lecture · AAA Bring the quiz/]);
    await expect(cards(page, "Monday")).toHaveText([/Algorithms G1 Lecture · AAA\s*$/, /Psychology/, /ZZZ/]);
    await expect(page).toHaveURL(`./${B1}`);
    await expect(button(page, "Change")).toHaveAttribute("aria-expanded", "false");
    await page.getByText("1 class you edited is gone").click();
    await expect(page.getByText("note: Ask about graphs")).toBeVisible();
    await expect(button(page, "Keep as my event")).toBeVisible();

    await page.reload();
    await ready(page);
    await chooseFiles(page, timetableOf(REVISED, "copy.xlsx"));
    await expect(page.getByText("You already have this file.")).toBeVisible();
    await page.getByText("1 other version").click();
    await button(page, "Restore first.xlsx").click();
    await expect(preview).toContainText("5 changes for B1");
    await button(preview, "Use this file").click();
    await expect(cards(page, "Thursday")).toHaveText([/Ask about graphs/]);
    await button(page, "Change").click();
    await page.getByText("1 other version").click();
    await expect(button(page, "Restore second.xlsx")).toBeVisible();
  },
);

test("a published revision shows as changed since I last looked, and a dropped file wins over it until removed", async ({
  page,
  ownServer,
}) => {
  await publishSheet(ownServer, SECOND_YEAR);
  await visit(page, `${ownServer.url}/${B1}`);
  await addNote(page, "Wednesday", "Bring the quiz");
  await publishSheet(ownServer, REVISED);
  await visit(page, ownServer.url);
  const notice = page.getByRole("status").filter({ hasText: "Changed since you last looked" });
  await expect(notice.getByRole("listitem")).toHaveText(CHANGES);
  await expect(cards(page, "Wednesday")).toHaveText([/G9 Lecture · AAA Bring the quiz/]);
  await button(notice, "Dismiss").click();
  await expect(notice).toHaveCount(0);

  await chooseFiles(page, timetableOf(REVISED.replace("G9/AAA", "G5/AAA")));
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveText([/Room G9 → G5/]);
  await button(page, "Use this file").click();
  await expect(cards(page, "Wednesday")).toHaveText([/G5 Lecture · AAA Bring the quiz/]);
  await expect(page.getByText("Your file", { exact: true })).toBeVisible();
  await button(page, "Change").click();
  await page.getByRole("button", { name: "Remove Year 2" }).click();
  await expect(cards(page, "Wednesday")).toHaveText([/G9 Lecture · AAA Bring the quiz/]);
});
