import { cards, expect, ready, test, visit } from "../support/browser";
import { B3, button, card, deleteClass, setSampleTime } from "../support/sample";

test.beforeEach(async ({ page }) => {
  await setSampleTime(page, 0, "08:00");
  await visit(page, `${B3}&selectedSubjects=CS211`);
});

test(
  "a deleted class goes, with undo and redo by button and keys, and can be restored after a reload",
  { tag: "@journey" },
  async ({ page }) => {
    const lab = card(page, "Tuesday", "Database Lab");
    await deleteClass(page, "Tuesday", "Database Lab");
    const header = page.getByRole("banner");
    for (const [step, count] of [
      [() => button(header, "Undo").click(), 1],
      [() => button(header, "Redo").click(), 0],
      [() => page.keyboard.press("Control+z"), 1],
      [() => page.keyboard.press("Control+Shift+z"), 0],
    ]) {
      await step();
      await expect(lab).toHaveCount(count);
    }
    await page.reload();
    await ready(page);
    await page.getByText("1 deleted class").click();
    await button(page, "Restore Database Lab").click();
    await expect(lab).toBeVisible();
  },
);

test("an edit keeps its length, checks its times, warns of a clash without forbidding it, and can be taken back", async ({
  page,
}) => {
  await card(page, "Monday", "Database Systems").click();
  await button(page, "Edit or move").click();
  const editor = page.getByRole("dialog", { name: "Edit class" });
  await editor.getByLabel("Name").fill("<b>DBMS</b>");
  await editor.getByLabel("Room").fill("LT9");
  await button(editor, "Tutorial").click();
  await editor.getByLabel("Start").fill("15:00");
  await expect(editor.getByLabel("End")).toHaveValue("15:50");
  // On its way to a time, a start may be empty or late at night.
  for (const start of ["", "23:30", "15:00"]) await editor.getByLabel("Start").fill(start);
  await expect(editor.getByLabel("End")).toHaveValue("15:50");
  await editor.getByLabel("End").fill("14:30");
  await expect(editor.getByLabel("End")).toHaveAccessibleDescription("It must end after it starts.");
  await editor.getByLabel("End").fill("15:30");
  await expect(editor).toContainText("Clashes with Environmental Studies");
  await button(editor, "Save").click();

  const edited = card(page, "Monday", "<b>DBMS</b>");
  await expect(edited).toHaveText(/3:00–3:30 pm <b>DBMS<\/b> LT9 Tutorial.*Clash.*Edited/);
  await edited.click();
  await button(page, "Restore").click();
  await page.keyboard.press("Escape");
  await expect(card(page, "Monday", "Database Systems")).toContainText("2:00–2:50 pm");
});

test("a card is dragged to another day", async ({ page }) => {
  await card(page, "Monday", "Database Systems").dragTo(page.getByRole("heading", { name: "Tuesday" }));
  await button(page, "Every week").click();
  await expect(card(page, "Tuesday", "Database Systems")).toContainText("2:00–2:50 pm");
  await expect(card(page, "Monday", "Database Systems")).toHaveCount(0);
});

test("events repeat once, daily, weekly on several days or monthly, with a colour and a note", async ({
  page,
}) => {
  for (const [repeats, count] of [
    ["Once", 1],
    ["Weekly", 2],
    ["Monthly", 1],
    ["Daily", 7],
  ]) {
    await button(page, "Add an event on Monday").click();
    await page.getByLabel("Name").fill(`${repeats} club`);
    await button(page, repeats).click();
    if (repeats === "Weekly") await button(page, "Wednesday").click();
    await button(page, "lime").click();
    await page.getByLabel("Note").fill("Bring a board");
    await button(page, "Save").click();
    await expect(cards(page).filter({ hasText: `${repeats} club` })).toHaveCount(count);
  }
  await expect(card(page, "Sunday", "Bring a board")).toHaveAttribute("data-color", "lime");
});

test("an edit waits while its elective is not picked, and is shown as such", async ({ page }) => {
  await deleteClass(page, "Monday", "Machine Learning");
  await button(page, "Change").click();
  const elective = page.getByRole("radio", { name: /^Introduction to Machine Learning/ });
  const unpick = () =>
    button(page.locator("fieldset").filter({ has: elective }).last(), "Not decided yet").click();
  await unpick();
  await expect(page.getByText("1 class you edited is gone")).toBeVisible();
  await elective.click();
  await expect(card(page, "Thursday", "Machine Learning")).toBeVisible();
  await expect(card(page, "Monday", "Machine Learning")).toHaveCount(0);

  await unpick();
  await page.getByText("1 class you edited is gone").click();
  await button(page, "Discard").click();
  await elective.click();
  await expect(card(page, "Monday", "Machine Learning")).toBeVisible();
});
