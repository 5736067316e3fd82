import { cards, expect, PHONE, test, visit } from "../support/browser";
import { B3, button, card, paramsOf, setSampleTime } from "../support/sample";

const heading = (page) => page.getByRole("heading", { level: 1 });

test.describe("on a phone", () => {
  test.use({ ...PHONE, viewport: { width: 360, height: 640 } });

  test(
    "a first-year has their week in three taps, and a return visit opens on it",
    { tag: "@journey" },
    async ({ page }) => {
      await setSampleTime(page, 0, "08:00");
      await visit(page, "/");
      for (const name of ["Sector 62", "Year 1", "A10"]) await button(page, name).tap();
      await expect(cards(page, "Monday")).toHaveText([
        /Programming Fundamentals.*TS1/,
        /Calculus and Matrices.*TS2/,
        /Engineering Physics/,
      ]);
      await expect(cards(page, "Monday").first()).toBeInViewport();
      await expect(page.getByText("Sample timetable")).toBeVisible();
      await expect
        .poll(() => paramsOf(page))
        .toEqual({ term: "SAMPLE", campus: "62", year: "1", batch: "A10" });

      await visit(page, "/");
      await expect(heading(page)).toHaveText("Batch A10");
      await expect(button(page, "Sector 62")).toBeHidden();
    },
  );

  test("a second-year with two electives has their week in six taps, each in view", async ({ page }) => {
    await visit(page, "/");
    const radio = (name) => page.getByRole("radio", { name });
    const taps = [
      ...["Sector 62", "Year 2", "B3"].map((name) => button(page, name)),
      radio(/Machine Learning/),
      radio(/Indian Writing/),
      button(page, "Show my week"),
    ];
    for (const target of taps) {
      await expect(target).toBeInViewport({ ratio: 1 });
      // Not `tap`, which would scroll to a control that the tab bar hides.
      const { x, y, width, height } = await target.boundingBox();
      await page.touchscreen.tap(x + width / 2, y + height / 2);
    }
    await expect(card(page, "Monday", "Machine Learning")).toBeInViewport();
    await expect.poll(() => paramsOf(page).selectedSubjects).toBe("CS211,HS213");
  });
});

test(
  "Back, Forward and reload follow my own changes without asking, and a reset can be undone",
  { tag: "@journey" },
  async ({ page }) => {
    await visit(page, B3);
    await button(page, "Change").click();
    await button(page, "A1").click();
    await expect(page).toHaveURL(/batch=A1$/);
    await button(page, "A10").click();
    await expect(page).toHaveURL(/batch=A10$/);
    for (const [move, batch] of [
      ["goBack", "A1"],
      ["goBack", "B3"],
      ["reload", "B3"],
      ["goForward", "A1"],
    ]) {
      await page[move]();
      await expect(page.locator("#last-paint")).toHaveCount(0);
      await expect(heading(page)).toHaveText(`Batch ${batch}`);
      await expect(button(page, "Replace mine")).toHaveCount(0);
    }

    await button(page, "Change").click();
    await button(page, "Start over").click();
    await expect.poll(() => paramsOf(page)).toEqual({});
    await expect(cards(page)).toHaveCount(0);
    await button(page, "Undo").first().click();
    await expect(heading(page)).toHaveText("Batch A1");
  },
);

test("a batch is typed in any case, as one step for Back; an unknown one gets real ones", async ({
  page,
}) => {
  await visit(page, "/?campus=62&year=2&batch=Z9");
  const field = page.getByLabel("Or type your batch");
  await expect(field).toHaveAccessibleDescription(/no batch “Z9”/);
  await expect(page.getByRole("group", { name: "Nearest batches" }).getByRole("button")).toHaveText([
    "A10",
    "B4",
    "B3",
    "A1",
  ]);

  await field.selectText();
  await field.pressSequentially("a10", { delay: 80 });
  await expect(heading(page)).toHaveText("Batch A10");
  await expect(page).toHaveURL(/batch=A10/);
  await page.goBack();
  await expect(page).toHaveURL(/batch=Z9/);
});

test("a bad value is named beside its field, and mending it keeps the rest", async ({ page }) => {
  await visit(page, "/?campus=62&year=second&batch=b3&selectedSubjects=CS211");
  await expect(page.getByRole("group", { name: "Year" })).toContainText("“second” is not a year");
  await button(page, "Year 2").click();
  await expect(card(page, "Monday", "Machine Learning")).toBeVisible();
});

test("a fourth-year of A5 gets the week of a sheet that says only A", async ({ page }) => {
  await visit(page, "/?campus=62&year=4&batch=a5");
  await expect(heading(page)).toHaveText("Batch A5");
  await expect(cards(page).first()).toBeVisible();
});

test(
  "electives are picked by keyboard, warned of before a clash, and asked for their group",
  { tag: "@journey" },
  async ({ page }) => {
    await setSampleTime(page, 0, "08:00");
    await visit(page, B3);
    await button(page, "Pick my electives").click();
    await expect(page.getByRole("radio")).toHaveCount(5);

    const search = page.getByRole("combobox", { name: "Find a subject" });
    await search.fill("econmics");
    await expect(page.getByRole("option").first()).toContainText("Economics");
    await search.press("Enter");
    await expect(search).toHaveValue("");
    await expect(cards(page).filter({ hasText: "One of several groups" })).toHaveCount(2);
    await page
      .getByRole("group", { name: /which tutorial group/ })
      .getByRole("radio")
      .first()
      .click();
    // Its alternatives are held at its hours, and are no clashes.
    await expect(page.getByRole("group", { name: "HSS-1" })).not.toContainText("Clashes");
    await expect(card(page, "Thursday", "Economics")).toContainText("TS1");
    await expect(card(page, "Friday", "Economics")).toHaveCount(0);

    await page.getByRole("radio", { name: /Web Application Design.*Clashes with Economics/ }).click();
    await expect(card(page, "Tuesday", "Clash")).toHaveText([/Economics/, /Web Application/]);
    await expect(card(page, "Monday", "Database Systems")).toBeVisible();
    await button(page.getByRole("group", { name: "DE-1" }), "Not decided yet").click();
    await expect(card(page, "Tuesday", "Clash")).toHaveCount(0);
    await button(page, "Show my week").click();
    await expect(page.getByText("Not picked yet: DE-1")).toBeVisible();
  },
);

test("a core subject can be unticked, another batch's subject added, and my registered subjects pasted", async ({
  page,
}) => {
  await visit(page, B3);
  await button(page, "Change").click();
  await page.getByText("Core subjects").click();
  await page.getByRole("checkbox", { name: /Database Systems/ }).click();
  await page.getByRole("combobox", { name: "Find a subject" }).fill("ec202");
  await page.getByRole("option", { name: /Analogue Circuits/ }).click();
  await expect(card(page, "Monday", "2:00")).toHaveText([/Analogue Circuits/]);
  await expect.poll(() => paramsOf(page)).toMatchObject({ without: "CS202", selectedSubjects: "EC202" });
  await expect(
    page.getByRole("checkbox", { name: /Analogue Circuits.*Not listed for your batch/ }),
  ).toBeChecked();

  await page.getByText("Paste my registered subjects").click();
  await page
    .getByLabel("Codes or names")
    .fill("1 99B12CS211 3 credits\n2 INDIAN WRITING IN ENGLISH\n3 99B11ZZ999");
  await expect(page.getByText("Not in this timetable: 99B11ZZ999")).toBeVisible();
  await expect.poll(() => paramsOf(page).selectedSubjects).toBe("EC202,CS211,HS213");
});
