import { expect, test, visit } from "../support/browser";
import { addEvent, B3, button, card, deleteClass, setSampleTime } from "../support/sample";

test.beforeEach(({ page }) => setSampleTime(page));

async function saveAs(page, name) {
  await page.getByLabel("Save this week as").fill(name);
  await button(page, "Save").click();
}

async function load(page, name) {
  await button(page, "Saved").click();
  await page.getByRole("button", { name: `Load ${name}` }).click();
}

test(
  "a config is saved, renamed, duplicated and deleted with undo; a bad name is refused",
  { tag: "@journey" },
  async ({ page }) => {
    await visit(page, B3);
    await button(page, "Saved").click();
    const field = page.getByLabel("Save this week as");
    await saveAs(page, "  ");
    await expect(field).toHaveAccessibleDescription("Give it a name.");
    await saveAs(page, "Mine");
    await saveAs(page, "mine");
    await expect(field).toHaveAccessibleDescription(/already have one called “mine”/);

    await button(page, "Rename Mine").click();
    await page.getByLabel("New name").fill("मेरा, 100%");
    await button(page, "Rename").click();
    await button(page, "Duplicate मेरा, 100%").click();
    await button(page, "Delete मेरा, 100%").click();
    const rows = page.getByRole("dialog").getByRole("listitem");
    await expect(rows).toHaveText([/मेरा, 100% copy/]);
    await button(page.getByRole("dialog"), "Undo").click();
    await expect(rows).toHaveText([/मेरा, 100% In use/, /मेरा, 100% copy/]);
  },
);

test("each config has its own edits, and loads at once, with no network", async ({ page }) => {
  await visit(page, B3);
  for (const [name, batch] of [
    ["Mine", "B3"],
    ["Friend", "B4"],
  ]) {
    if (batch === "B4") for (const name of ["Change", "B4"]) await button(page, name).click();
    await expect(page.getByRole("heading", { level: 1 })).toContainText(batch);
    await button(page, "Saved").click();
    await saveAs(page, name);
    await button(page, "Close").click();
  }
  await deleteClass(page, "Monday", "Database Systems");

  await page.route(/\/(api|engine)\//, (route) => route.abort());
  await visit(page, "/");
  await load(page, "Mine");
  await expect(card(page, "Tuesday", "Database Lab")).toBeVisible();
  await expect(card(page, "Monday", "Database Systems")).toBeVisible();
  await load(page, "Friend");
  await expect(card(page, "Monday", "Database Lab")).toBeVisible();
  await expect(card(page, "Monday", "Database Systems")).toHaveCount(0);
});

test("a backup brings everything to a clean profile, and another file is refused", async ({
  page,
  browser,
}) => {
  await visit(page, B3);
  await addEvent(page, "Monday", "Chess 🎉");
  await button(page, "Saved").click();
  await saveAs(page, "Mine");
  const [backup] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download a backup").click(),
  ]);

  const clean = await browser.newPage();
  await setSampleTime(clean);
  await visit(clean, "/more");
  const input = clean.getByLabel("Backup file");
  await input.setInputFiles({ name: "notes.json", mimeType: "application/json", buffer: Buffer.from("{}") });
  await expect(clean.getByText("This file is not a backup")).toBeVisible();
  await input.setInputFiles(await backup.path());
  await expect(clean).toHaveURL(/batch=B3/);
  await clean.getByRole("link", { name: "Today", exact: true }).click();
  await expect(card(clean, "Monday", "Chess 🎉")).toBeVisible();
  await button(clean, "Saved").click();
  await expect(clean.getByRole("dialog").getByRole("listitem")).toHaveText([/Mine In use.*1 edit/]);
  await clean.close();
});

test.describe("inside Instagram", () => {
  test.use({
    userAgent: "Mozilla/5.0 (Linux; Android 14; wv) Chrome/126.0 Mobile Safari/537.36 Instagram 339.0",
  });

  test("a download claims nothing, and gives a link that takes my edits to another browser", async ({
    page,
  }) => {
    const downloads = [];
    page.on("download", (download) => downloads.push(download));
    await visit(page, B3);
    await addEvent(page, "Monday", "Chess");
    const wayOut = page.getByRole("dialog", { name: "This browser can't save files" });
    for (const [opener, name] of [
      ["Export", /^CSV/],
      ["Saved", "Download a backup"],
    ]) {
      await button(page, opener).click();
      await page.getByRole("button", { name }).click();
      await expect(wayOut).toContainText("Chrome or Safari");
      await expect(wayOut.getByLabel("Link")).toHaveValue(/batch=B3#s=/);
      await expect(page.locator("[data-toasts]")).not.toContainText(/Saved|downloaded/);
      await button(wayOut, "Close").click();
      await button(page, "Close").click();
    }
    expect(downloads).toEqual([]);
  });
});
