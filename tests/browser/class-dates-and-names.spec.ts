import { readFileSync } from "node:fs";
import { NO_EDITS } from "@/lib/model/edits";
import { EMPTY_LINK, linkQuery } from "@/lib/model/link";
import { packFragment } from "@/lib/student/share/fragment";
import { cards, expect, expectUsable, test, visit } from "../support/browser";
import { baseOf, klass } from "../support/classes";
import { downloadBy, publishSheet, setTermTime } from "../support/drop";
import { openExport } from "../support/exporting";
import { button } from "../support/sample";

const SHEET = `B.TECH IV SEMESTER EVEN 2026
IV SEM

LB1(CS201)-G1/AAA (odd weeks) @ Mon 9
LB1(MA201)-G2/BBB (even weeks) @ Mon 9
LB1(CS201)-G1/AAA till 31/01/2026 @ Tue 9
LB1(MA201)-G2/BBB w.e.f. 2 Feb @ Tue 9
LB1(MA201)-G2/BBB from 9 Feb @ Wed 9
TB1(CS201)-TS1/AAA @ Thu 10

CS201 | 99B11CS201 | Algorithms
MA201 | 99B11MA201 | Probability`;

async function open(page, server) {
  await setTermTime(page);
  await visit(page, `${server.url}/?term=EVEN26&campus=62&year=2&batch=B1`);
}

test("a class keeps to its own dates, and one answer settles odd and even weeks", async ({
  page,
  ownServer,
}) => {
  await publishSheet(ownServer, SHEET);
  await open(page, ownServer);
  await expect(cards(page, "Tuesday")).toHaveText([/Probability/]);
  await expect(cards(page, "Wednesday")).toHaveCount(0);
  await expect(cards(page, "Monday")).toHaveText([/odd weeks/, /even weeks/]);
  await expect(page.getByText("Clash")).toHaveCount(0);
  await expect(page.getByRole("region", { name: "Now and next" })).toContainText("Only odd weeks");

  const question = page.getByRole("group", { name: "Is the week of 2 Feb odd or even?" });
  await expect(question).toBeVisible();
  await expectUsable(page);
  await question.getByRole("button", { name: "Even" }).click();
  await expect(cards(page, "Monday")).toHaveText([/Probability/]);
  await page.keyboard.press("Control+z");
  await expect(cards(page, "Monday")).toHaveCount(2);
  await question.getByRole("button", { name: "Odd" }).click();

  await open(page, ownServer);
  await expect(cards(page, "Monday")).toHaveText([/Algorithms/]);
  await expect(question).toHaveCount(0);
  await cards(page, "Monday").click();
  await question.getByRole("button", { name: "Even" }).click();
  await page.keyboard.press("Escape");
  await expect(cards(page, "Monday")).toHaveText([/Probability/]);
});

test("a subject is renamed once, for all its classes and exports, with undo", async ({ page, ownServer }) => {
  await publishSheet(ownServer, SHEET);
  await open(page, ownServer);
  await cards(page, "Thursday").click();
  await button(page, "Rename subject").click();
  await page.getByLabel("Subject name").fill("Sorting Hat");
  await expect(page.getByLabel("Short name")).toHaveAttribute("placeholder", "SH");
  await page.getByLabel("Short name").fill("prob");
  await expect(page.getByText("Probability has that one.")).toBeVisible();
  await expectUsable(page);
  await page.getByLabel("Short name").fill("Hat");
  await button(page, "Save").click();
  await page.keyboard.press("Escape");
  await expect(cards(page).filter({ hasText: "Sorting Hat" })).toHaveCount(2);

  await openExport(page);
  const csv = readFileSync(await downloadBy(page, /CSV/), "utf8").replaceAll('"', "");
  expect(csv).toContain("Thursday,10:00,10:50,Sorting Hat");
  expect(csv).toContain("Every Wednesday,From 9 Feb");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Control+z");
  await expect(cards(page).filter({ hasText: "Algorithms" })).toHaveCount(2);
});

test("a class's detail says where its room is, until the student changes the room", async ({ page }) => {
  const link = { ...EMPTY_LINK, term: "EVEN26", campus: "62", year: 2, batch: "B1" };
  const item = klass("Knots", "Monday 09:00", { room: "KL", place: "Knot Lab, Block 9, 2nd floor" });
  const base = baseOf(link, [item], { origin: "carried" });
  await setTermTime(page);
  await visit(page, `/${linkQuery(link)}${await packFragment({ edits: NO_EDITS, base })}`);
  await cards(page, "Monday").click();
  await expect(page.getByRole("dialog")).toContainText("Knot Lab, Block 9, 2nd floor");

  await button(page, "Edit or move").click();
  await page.getByRole("textbox", { name: "Room" }).fill("G9");
  await button(page, "Save").click();
  await cards(page, "Monday").click();
  await expect(page.getByRole("dialog")).toContainText("G9");
  await expect(page.getByRole("dialog")).not.toContainText("Knot Lab");
});
