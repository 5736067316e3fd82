import { expect, expectAccessible, expectUsable, PHONE, ready, test, visit } from "../support/browser";
import { TERM } from "../support/dated-fixtures";
import { expandIcs } from "../support/expand-ics";
import { B3, openCalendar, openExport, saved, seed } from "../support/exporting";
import { readPdf } from "../support/read-pdf";
import { button, card } from "../support/sample";

test.use(PHONE);

const LECTURE = "Database Systems";
const withText = (text) => `/add${B3}#text=${encodeURIComponent(text)}`;
const tab = (page, name) => page.getByRole("navigation").getByRole("link", { name });

async function open(page, path, dates = TERM) {
  await page.clock.setFixedTime(new Date("2026-01-12T08:00+05:30"));
  await seed(page, { dates });
  await visit(page, path);
}

async function linkFromToast(page) {
  await button(page.locator("[data-toasts]"), "Send to my class").click();
  const field = page.getByRole("textbox", { name: "Link" });
  await expect(field).toHaveValue(/change\/?#n=/);
  return field.inputValue();
}

test(
  "a message changes nothing until I confirm, reaches my class, and can be called off",
  { tag: "@journey" },
  async ({ page, browser, baseURL }) => {
    await open(
      page,
      withText("Today's DBMS lecture is moved to G5 at 5\nextra DBMS class aaj 6 baje in <b>G7</b>"),
    );
    const main = page.getByRole("main");
    await expect(main).toContainText(
      /Mon 12 Jan\s*Moved to 5:00–5:50 pm · Room G5.*Extra class, 6:00–6:50 pm · Room G7/,
    );
    expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("G5");
    await expectUsable(page);
    await button(page, "Add both to my week").click();
    await expect(card(page, "Monday", LECTURE)).toHaveText([/G5.*New time and room/, /G7.*Extra class/]);
    const first = await linkFromToast(page);
    await expect(page.getByRole("dialog")).toContainText(
      "• DBMS (lecture), Mon 12 Jan: Moved to 5:00–5:50 pm · Room G5",
    );
    await expectAccessible(page);
    await page.keyboard.press("Escape");

    await card(page, "Monday", "Extra class").click();
    await button(page, "Remove").click();
    const second = await linkFromToast(page);
    await expect(page.getByRole("dialog")).toContainText("No longer true");

    const mate = await browser.newPage({ baseURL });
    await open(mate, first);
    await button(mate, "Add to my week").click();
    // On an iPhone's home screen a link opens in Safari, so it is pasted.
    await visit(mate, withText(`Sorry! ${second}`));
    await mate.getByRole("link", { name: "See the changes in this link" }).click();
    await expect(mate.getByRole("main")).toContainText(/Called off.*Extra class/);
    await button(mate, "Update my week").click();
    await visit(mate, first);
    await expect(mate.getByRole("main")).toContainText("You have opened a newer link");
    await visit(mate, "/");
    await expect(card(mate, "Monday", LECTURE)).toHaveText([/G5/]);
    await mate.close();
  },
);

test("what is unclear is asked, a clash is shown, and chatter adds nothing", async ({ page }) => {
  await open(page, `/${B3}`);
  await page.getByRole("link", { name: "Add", exact: true }).click();
  const box = page.getByLabel("Paste a message");
  await box.fill("happy birthday!!");
  await expect(page.getByRole("main")).toContainText(/Nothing to add\s*It can read a cancelled/);
  await box.fill("class shifted to G7");
  await button(page, "Add to my week").click();
  const which = page.getByLabel("Class", { exact: true });
  await expect(which).toBeFocused();
  await expect(which).toHaveAccessibleDescription("Which class?");
  await which.selectOption({ index: 1 });
  await page.getByLabel("Start").fill("14:00");
  await expect(page.getByRole("main")).toContainText(/Room G7\s*Clashes with Database Systems/);
});

test("a task is on Today and Exams, reaches the .ics, and one tap ticks it off, with undo", async ({
  page,
}) => {
  await open(page, withText("DBMS assignment 2 due next lab"));
  await page.getByLabel("Task", { exact: true }).fill("<i>Joins</i>");
  await button(page, "Add to my week").click();
  await expect(page.getByRole("checkbox", { name: /<i>Joins<.i>.*Due tomorrow, in the lab/ })).toBeVisible();
  await button(page, "Change <i>Joins</i>").click();
  await button(page, "On a date").click();
  await page.getByLabel("Date", { exact: true }).fill("2026-01-15");
  await button(page, "Save").click();
  await tab(page, "Today").click();
  const due = page.getByRole("region", { name: "Due soon" });
  await expect(due).toContainText("Due Thursday");
  await expectAccessible(page);
  await openCalendar(page, "Calendar file");
  expect(expandIcs(String(await saved(page, "Save the .ics file")))).toContainEqual(
    expect.stringMatching(/^2026-01-15 2026-01-16 Due: <i>Joins/),
  );
  await page.keyboard.press("Escape");
  await due.getByRole("checkbox").click();
  await expect(due).toHaveCount(0);
  await button(page.locator("[data-toasts]"), "Undo").click();
  await expect(due).toContainText("Joins");
});

test("a task for the next lab is not on Today while that lab is over a week off", async ({ page }) => {
  const closures = [{ name: "Break", kind: "break", from: "2026-01-13", to: "2026-01-17" }];
  await open(page, withText("DBMS lab file due next lab\nData Structures assignment due on Friday"), {
    ...TERM,
    closures,
  });
  await button(page, "Add both to my week").click();
  await expect(page.getByRole("main")).toContainText("Due Tue 20 Jan, in the lab");
  await tab(page, "Today").click();
  const due = page.getByRole("region", { name: "Due soon" }).getByRole("checkbox");
  await expect(due).toHaveAccessibleName(/Due Friday/);
  await page.clock.setFixedTime(new Date("2026-01-13T08:00+05:30"));
  await visit(page, "/");
  await expect(due).toHaveCount(2);
});

test("a photographed date sheet is filled in by tapping each paper's day", async ({ page }) => {
  const test1 = { name: "T1 exams", kind: "exams", from: "2026-02-10", to: "2026-02-14" };
  await open(page, `/add${B3}`, { ...TERM, closures: [test1] });
  await page.getByText("A photo of the date sheet?").click();
  const dayOf = (name, day) => button(page.getByRole("group", { name, exact: true }), day);
  await dayOf(LECTURE, "Wed 11 Feb").click();
  await button(page, "Add 1 exam").click();
  await expect(page.getByLabel("DBMS starts at")).toBeFocused();
  await page.getByLabel("DBMS starts at").fill("14:30");
  await dayOf("Data Structures", "Fri 13 Feb").click();
  await button(page, "Add 2 exams").click();
  await expect(page.getByRole("main")).toContainText(
    /Wed 11 Feb.*Database Systems\s*2:30 pm.*Fri 13 Feb.*Data Structures\s*2:30 pm/,
  );
});

test.describe("on Android", () => {
  test.use({
    serviceWorkers: "allow",
    withWorker: true,
    userAgent: "Mozilla/5.0 (Linux; Android 14) Chrome/140.0 Mobile Safari/537.36",
  });

  /** As the share sheet does: it posts what the manifest names. */
  async function share(page, fields) {
    const loaded = page.waitForEvent("load");
    // A locator waits: just after a change of page, Next has not yet put the link back in the head.
    await page.locator("link[rel=manifest]").evaluate(async (link, { text, file }) => {
      const manifest = await (await fetch(link.href)).json();
      const { params, ...attributes } = manifest.share_target;
      const form = document.body.appendChild(Object.assign(document.createElement("form"), attributes));
      const field = (values) => form.appendChild(Object.assign(document.createElement("input"), values));
      const files = new DataTransfer();
      if (file) files.items.add(new File([file.content], file.name));
      field({ name: params.text, value: text ?? "" });
      field({ name: params.files[0].name, type: "file", files: files.files });
      form.submit();
    }, fields);
    await loaded;
    await ready(page);
  }

  test(
    "the share sheet brings a message, and takes and brings a backup",
    { tag: "@journey" },
    async ({ page, onSite }) => {
      await page.addInitScript(() => {
        navigator.canShare = ({ files }) => files.every(({ name }) => name.endsWith(".txt"));
        navigator.share = async ({ files: [file] }) =>
          (window.sent = { name: file.name, content: await file.text() });
      });
      await open(page, `/more${B3}`);
      await button(page, "Move to another phone").click();
      await expect(page.getByText("On the other phone")).toBeVisible();
      const file = await page.evaluate(() => window.sent);
      await share(page, { text: "DBMS & DS: aaj DBMS lecture cancel hai" });
      await expect(page.getByLabel("Paste a message")).toHaveValue(/^DBMS & DS/);
      await expect(page.getByRole("main")).toContainText(
        /Database Systems \(lecture\), Mon 12 Jan\s*Cancelled/,
      );
      await tab(page, "More").click();
      await expect(button(page, "Move to another phone")).toBeVisible();
      await share(page, { file });
      await expect(page.getByText("Restored the backup")).toBeVisible();

      await tab(page, "Today").click();
      const dialog = await openExport(page, /^Add to my calendar/);
      // Only the site is built with Google sync, which then comes first.
      if (onSite) {
        await expect(dialog).toContainText("Later changes arrive only when you sync again.");
        await button(dialog, "Calendar file").click();
      }
      await expect(dialog).toContainText("It won't follow later changes.");
      await expect(button(dialog, "Save the .ics file")).toBeVisible();
    },
  );
});

test(
  "a room's week is a link, a PDF, a calendar file and a feed",
  { tag: "@journey" },
  async ({ page, request }) => {
    await visit(page, "/lookup?in=SAMPLE&at=62&kind=room&id=G1");
    await button(page, "Share").click();
    const dialog = page.getByRole("dialog");
    await expect(dialog.getByLabel("Link")).toHaveValue(/lookup\/?\?in=SAMPLE&at=62&kind=room&id=G1$/);
    await dialog.getByText("Subscribe").click();
    await expectAccessible(page);
    const feed = expandIcs(await (await request.get(await dialog.getByLabel("Address").inputValue())).text());
    expect(expandIcs(String(await saved(page, "Calendar file")))).toEqual(feed);
    const [, subject] = /Z (.*) \(/.exec(feed[0].split(" ").slice(1).join(" "));
    expect(JSON.stringify(await readPdf(await saved(page, "PDF")))).toContain(subject.split(" ")[0]);
  },
);
