import { cards, expect, ready, test, visit } from "../support/browser";
import { A1, addEvent, B3, button, card, deleteClass, paramsOf, setSampleTime } from "../support/sample";
import { storedSchedule as mine } from "../support/stored";

test.beforeEach(({ page }) => setSampleTime(page));

const heading = (page) => page.getByRole("heading", { level: 1 });

async function linkWithEdits(page) {
  await button(page, "Share").click();
  await page.getByRole("checkbox", { name: /Include my/ }).check();
  await expect(page.getByLabel("Link", { exact: true })).toHaveValue(/#s=/);
  return page.getByLabel("Link", { exact: true }).inputValue();
}

test("a link is shared by copy, the share sheet or a QR code", async ({ page, context, baseURL }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.addInitScript(() => (navigator.share = async (data) => (window.shared = data)));
  await visit(page, "/?campus=62&year=2&batch=b3");
  await button(page, "Share").click();
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await button(page, "Copy link").click();
  await button(page, "Share…").click();
  expect(await page.evaluate(async () => [await navigator.clipboard.readText(), window.shared.url])).toEqual([
    `${baseURL}/week/SAMPLE/62/2/B3/`,
    `${baseURL}/week/SAMPLE/62/2/B3/`,
  ]);
});

for (const profile of ["a clean profile", "one with its own schedule"]) {
  test(`in ${profile}, a link's edits hold through a new elective and a reload`, async ({
    page,
    browser,
  }) => {
    await visit(page, B3);
    await deleteClass(page, "Monday", "Database Systems");
    const link = await linkWithEdits(page);

    const friend = await browser.newPage();
    await setSampleTime(friend);
    if (profile !== "a clean profile") await visit(friend, A1);
    await visit(friend, link);
    await button(friend, "Pick my electives").click();
    await friend.getByRole("radio", { name: /Machine Learning/ }).click();
    await expect(friend).toHaveURL(/CS211/);
    await friend.reload();
    await ready(friend);
    await expect(cards(friend, "Monday")).toHaveText([
      /Machine Learning/,
      /Probability/,
      /Probability/,
      /Environmental/,
    ]);
    await expect(button(friend, "Replace mine")).toHaveCount(profile === "a clean profile" ? 0 : 1);
    await friend.close();
  });
}

test.describe("a friend's link over my edited week", () => {
  let saved;
  test.beforeEach(async ({ page }) => {
    await visit(page, A1);
    await addEvent(page, "Monday", "Chess");
    saved = await mine(page);
    await visit(page, B3);
    await expect(heading(page)).toHaveText("Batch B3");
    await expect(card(page, "Monday", "Chess")).toHaveCount(0);
  });

  test(
    "shows the differences, and keeps my edits whichever way I go home",
    { tag: "@journey" },
    async ({ page }) => {
      await page.getByText(/classes differ from yours/).click();
      await expect(page.getByRole("listitem").filter({ hasText: "Database Lab (lab)" })).toContainText(
        "Added",
      );
      for (const goHome of [
        () => button(page, "Back to mine").click(),
        () => page.getByRole("link", { name: "JIIT Timetable" }).click(),
        () => visit(page, "/"),
      ]) {
        await goHome();
        await expect(card(page, "Monday", "Chess")).toBeVisible();
        expect([await mine(page), await heading(page).textContent()]).toEqual([saved, "Batch A1"]);
        await visit(page, B3);
      }
    },
  );

  test("fills the form as a draft that saves nothing", async ({ page }) => {
    await button(page, "Edit a copy").click();
    await button(page, "B4").click();
    await expect(heading(page)).toHaveText("Batch B4");
    await deleteClass(page, "Monday", "Database Lab");
    await expect(page.getByText("Changes here aren't saved")).toBeVisible();
    expect(await mine(page)).toBe(saved);
  });

  test("replaces mine on request, which can be undone", { tag: "@journey" }, async ({ page }) => {
    await button(page, "Replace mine").click();
    await expect.poll(() => mine(page)).toContain('"batch":"B3"');
    await button(page, "Saved").click();
    await expect(page.getByRole("dialog").getByRole("listitem")).toHaveText([/Earlier: A1.*1 edit/]);
    await button(page, "Close").click();
    await button(page, "Undo").first().click();
    await expect(card(page, "Monday", "Chess")).toBeVisible();
    await expect.poll(() => paramsOf(page).batch).toBe("A1");
    expect(await mine(page)).toBe(saved);
  });
});

test("a link that is cut off says so, and shows the plain week", async ({ page }) => {
  await visit(page, `${B3}#s=eJxVjcEKwjAQRP9l`);
  await expect(page.getByText("This link was cut off or altered")).toBeVisible();
  await expect(card(page, "Monday", "Database Systems")).toBeVisible();
});

test("a link of the older app works, and its unknown code is named", async ({ page }) => {
  await visit(page, "/?year=2&batch=b3&campus=62&selectedSubjects=99b12cs211,XX999&selectedSubjects=hs213");
  await expect(page.getByText("This timetable has no subject XX999")).toBeVisible();
  await expect(card(page, "Monday", "Machine Learning")).toBeVisible();
  await expect(card(page, "Tuesday", "Indian Writing")).toBeVisible();
});
