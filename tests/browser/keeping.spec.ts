import { NO_EDITS } from "@/lib/model/edits";
import { EMPTY_LINK, linkQuery } from "@/lib/model/link";
import { packFragment } from "@/lib/student/share/fragment";
import { expect, ready, test, visit } from "../support/browser";
import { baseOf, klass } from "../support/classes";
import { A1, addEvent, B3, button, card, deleteClass, setSampleTime } from "../support/sample";
import { storedSchedule } from "../support/stored";

test.beforeEach(({ page }) => setSampleTime(page));

const heading = (page) => page.getByRole("heading", { level: 1 });
const YOGA = {
  id: "yoga",
  name: "Yoga",
  start: "07:00",
  end: "08:00",
  room: null,
  color: "sky",
  note: "",
  repeat: { kind: "weekly", days: ["Monday"] },
};
const withYoga = async (path) =>
  path + (await packFragment({ edits: { ...NO_EDITS, events: [YOGA] }, base: null }));

async function carriedLink() {
  const link = { ...EMPTY_LINK, term: "EVEN26", campus: "62", year: 2, batch: "B9" };
  const base = baseOf(link, [klass("Pottery", "Monday 09:00")], { origin: "carried" });
  return `/${linkQuery(link)}${await packFragment({ edits: NO_EDITS, base })}`;
}

async function openOverMine(page, link) {
  await visit(page, A1);
  await addEvent(page, "Monday", "Chess");
  await visit(page, link);
  await expect(button(page, "Replace mine")).toBeVisible();
}

test(
  "a tab that slept through a change in another does not bring back its old choices",
  { tag: "@journey" },
  async ({ page, context }) => {
    await visit(page, B3);
    await addEvent(page, "Monday", "Chess");
    await page.goto("./api/openapi.json");
    const other = await context.newPage();
    await visit(other, "/");
    for (const name of ["Change", "A1"]) await button(other, name).click();
    await expect.poll(() => storedSchedule(other)).toContain('"batch":"A1"');

    await page.goBack();
    await ready(page);
    for (const tab of [page, other]) await expect(heading(tab)).toHaveText("Batch A1");
  },
);

test(
  "Back returns to all that a friend's link carried, whichever way I left it",
  { tag: "@journey" },
  async ({ page }) => {
    await openOverMine(page, await carriedLink());
    for (const home of [button(page, "Back to mine"), page.getByRole("link", { name: "JIIT Timetable" })]) {
      await home.click();
      await expect(card(page, "Monday", "Chess")).toBeVisible();
      await expect(page).toHaveURL(/batch=A1$/);
      await page.goBack();
      await expect(card(page, "Monday", "Pottery")).toBeVisible();
      await expect(button(page, "Replace mine")).toBeVisible();
    }
  },
);

test("my own link with a friend's edits names the differences, and Back is my week again", async ({
  page,
}) => {
  await visit(page, B3);
  await addEvent(page, "Monday", "Chess");
  await deleteClass(page, "Monday", "Database Systems");
  await expect(page).toHaveURL(/batch=B3$/);
  await visit(page, await withYoga(B3));
  await expect(card(page, "Monday", "Yoga")).toBeVisible();
  await expect(page.getByText("1 class differs from yours")).toBeVisible();
  await expect(page.getByRole("list", { name: "Only in this link" })).toContainText("Yoga");
  await expect(page.getByRole("list", { name: "Only in yours" })).toContainText("Chess");

  await button(page, "Back to mine").click();
  await expect(page).toHaveURL(/batch=B3$/);
  // Next's router writes the address once more when it has rendered, sooner than a thumb finds Back.
  await expect(card(page, "Monday", "Chess")).toBeVisible();
  await page.waitForLoadState("networkidle");
  await page.evaluate(() => new Promise((idle) => requestIdleCallback(idle)));
  await page.goBack();
  await expect(card(page, "Monday", "Yoga")).toBeVisible();
  await page.goBack();
  await expect(card(page, "Monday", "Chess")).toBeVisible();
  await expect(button(page, "Replace mine")).toHaveCount(0);
});

test("what I did to a draft is not left to undo in my own week", async ({ page }) => {
  await openOverMine(page, await withYoga(A1));
  await card(page, "Monday", "Yoga").click();
  await button(page, "Delete").click();
  await expect(card(page, "Monday", "Yoga")).toHaveCount(0);
  await page.getByRole("link", { name: "JIIT Timetable" }).click();
  await expect(card(page, "Monday", "Chess")).toBeVisible();
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await expect(button(page, "Replace mine")).toHaveCount(0);
  await expect(card(page, "Monday", "Yoga")).toHaveCount(0);
});

test("undoing a replace keeps what another tab has added since", async ({ page, context }) => {
  await openOverMine(page, B3);
  await button(page, "Replace mine").click();
  await expect(page.getByRole("main")).toBeFocused();
  const other = await context.newPage();
  await visit(other, "/");
  await addEvent(other, "Monday", "Tennis");
  await expect(card(page, "Monday", "Tennis")).toBeVisible();

  await button(page, "Undo").first().click();
  await expect(card(page, "Monday", "Chess")).toBeVisible();
  await button(page, "Saved").click();
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveText([/Earlier: B3.*1 edit/]);
});

test("an open editor does not overwrite another tab's change to the same class", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  for (const tab of [page, other]) {
    await visit(tab, B3);
    await card(tab, "Monday", "Database Systems").click();
    await button(tab, "Edit or move").click();
  }
  await page.getByRole("textbox", { name: "Name" }).fill("Databases");
  await other.getByRole("textbox", { name: "Room" }).fill("Z99");
  await button(other, "Save").click();
  await expect(page.getByRole("textbox", { name: "Room" })).toHaveValue("Z99");
  await button(page, "Save").click();
  await expect(card(other, "Monday", "Databases")).toContainText("Z99");
});

test("deleting a config can be undone after its dialog has closed", async ({ page }) => {
  await visit(page, B3);
  await addEvent(page, "Monday", "Chess");
  await button(page, "Saved").click();
  await page.getByLabel("Save this week as").fill("Mine");
  for (const name of ["Save", "Delete Mine", "Close"]) await button(page, name).click();
  await page.keyboard.press("Control+z");
  await expect(card(page, "Monday", "Chess")).toBeVisible();
  await button(page, "Saved").click();
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveText([/Mine In use/]);
});

test("the message about a cut-off link can be put away for good", async ({ page }) => {
  await visit(page, `${B3}#s=eJxVjcEKwjAQRP9l`);
  await button(page.getByRole("alert").filter({ hasText: "cut off" }), "Dismiss").click();
  await expect(page.getByText("cut off")).toHaveCount(0);
  await expect(page).toHaveURL(/batch=B3$/);
});

test("starting over does not make a friend's link in another tab mine", async ({ page, context }) => {
  await openOverMine(page, B3);
  const other = await context.newPage();
  await visit(other, "/");
  for (const name of ["Change", "Start over"]) await button(other, name).click();
  await expect(page.getByText("Yours: A1")).toHaveCount(0);
  await expect(button(page, "Replace mine")).toBeVisible();
  await expect(heading(other)).toHaveText("Your week, right now.");
});
