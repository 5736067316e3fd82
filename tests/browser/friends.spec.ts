import { workbookOf } from "@/sample/workbook";
import { expect, expectUsable, test, visit } from "../support/browser";
import { B1, downloadBy, dropMyWeek, publishSheet, SECOND_YEAR, setTermTime } from "../support/drop";
import { A1, addEvent, B3, button, deleteClass, paramsOf, setSampleTime } from "../support/sample";
import { publishFiles } from "../support/term-days";

const withBatch = (batch) => `with=term:SAMPLE;campus:62;year:2;batch:${batch}`;
const region = (page, name) => page.getByRole("region", { name, exact: true });
const schedules = (page) => page.getByRole("list", { name: "Schedules" }).getByRole("listitem");
const stored = (page) => page.evaluate(() => localStorage.getItem("jiit-timetable:mine:v3"));
const submit = (page) => button(page, "Compare").click();

async function sharedLink(page) {
  await button(page, "Share").click();
  return page.getByLabel("Link", { exact: true }).inputValue();
}

test("my week and a batch give shared classes, free time and an overlay; a removal can be undone", async ({
  page,
}) => {
  await visit(page, B3.replace("/", "/friends"));
  await button(page, "Add a friend").click();
  await submit(page);
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("The batch is missing");
  await button(page, "B4").click();
  await page.getByText("Their electives").click();
  await page.getByRole("checkbox", { name: "Economics of Everyday Life" }).check();
  await page.getByLabel("Economics of Everyday Life: tutorial group").selectOption({ index: 1 });
  await expectUsable(page);
  await page.getByLabel("Name (optional)").fill("Asha; <b>");
  await page.keyboard.press("Enter");

  await expect(schedules(page)).toHaveText([
    /You Sample timetable.*B3.*Electives not known: DE-1, HSS-1/,
    /Asha; <b>.*B4.*1\selective\s*Electives not known: DE-1\.$/,
  ]);
  await expect(region(page, "Free together").getByRole("listitem")).toHaveText([
    "Tuesday 12:50–5:00 pm 4 h 10 min",
    "Thursday 12:50–5:00 pm 4 h 10 min",
    "Saturday 12:50–5:00 pm 4 h 10 min",
    "Wednesday 2:50–5:00 pm 2 h 10 min",
  ]);
  // Only some electives of HSS-1 have a tutorial then.
  await expect(region(page, "Maybe free")).toContainText("Friday 9:00–10:00 am");
  await expect(region(page, "Classes you share")).toContainText("11 classes a week");
  await expect(region(page, "Thursday").getByRole("listitem")).toHaveText([
    /Economics of Everyday Life.*TS1 · Asha/,
    /^Maybe HSS-1 9:00.*You \(not certain\)$/,
    /^DE-1 10:00.*You, Asha; <b>$/,
    /Probability and Statistics.*G1 · You, Asha/,
    /Data Structures.*G4 · You, Asha/,
  ]);
  await expect(page.locator("[data-toasts]")).toContainText("11 shared classes");
  await expectUsable(page);

  await button(page, "Remove my week").click();
  await expect(page.getByRole("heading", { name: "One more, and you can compare" })).toBeVisible();
  await expect(button(page, "Add")).toBeFocused();
  await button(page.locator("[data-toasts]"), "Undo").click();
  await expect(schedules(page)).toHaveCount(2);
  expect(paramsOf(page).batch).toBe("B3");
});

test("edits travel in the fragment, and the address changes no one's own schedule", async ({
  page,
  browser,
  baseURL,
}) => {
  await setSampleTime(page);
  await visit(page, B3);
  await deleteClass(page, "Thursday", "Data Structures");
  await addEvent(page, "Friday", "Secret rehearsal");
  await button(page, "Saved").click();
  await page.getByLabel("Save this week as").fill("Light week");
  await button(page, "Save").click();
  await page.keyboard.press("Escape");
  await page.getByRole("link", { name: "Friends" }).click();

  await button(page, "Add a friend").click();
  await button(page, "Saved").click();
  await button(page, "Light week").click();
  await page.getByRole("checkbox", { name: /Add my week too/ }).uncheck();
  await submit(page);
  await expect(schedules(page)).toHaveText([/Light week.*edited/]);
  await button(page, "Add").click();
  await button(page, "A link").click();
  const field = page.getByLabel("Your friend's link");
  await field.fill("https://older.example/?campus=62&year=2&batch=Z9");
  await submit(page);
  await expect(field).toHaveAccessibleDescription(/There is no batch “Z9” here/);
  await field.fill("https://older.example/?campus=62&year=2&batch=b4");
  await submit(page);
  await expect(region(page, "Classes you share")).toContainText("10 classes a week");

  const address = await sharedLink(page);
  expect(address).toMatch(/\/friends\?with=[^&#]*&with=[^&#]*#f=/);
  expect(address).not.toContain("Secret");
  await expectUsable(page);

  for (const own of [null, A1]) {
    const other = await (await browser.newContext({ baseURL, serviceWorkers: "block" })).newPage();
    await visit(other, own ?? "/more");
    if (own) await expect.poll(() => stored(other)).toContain("A1");
    const before = await stored(other);
    await visit(other, address);
    await expect(region(other, "Classes you share")).toContainText("10 classes a week");
    await expect(button(other, "Replace mine")).toHaveCount(0);
    await expect.poll(() => paramsOf(other).batch).toBe(own ? "A1" : undefined);
    await other.reload();
    await expect(region(other, "Classes you share")).toContainText("10 classes a week");
    expect(await stored(other)).toBe(before);
    await other.context().close();
  }
});

test("a bad schedule, a cut-off fragment and a ninth schedule are each named, and the rest compared", async ({
  page,
}) => {
  const many = [1, 2, 3, 4, 5, 6, 7].map((number) => `${withBatch("A1")};name:F${number}`).join("&");
  await visit(page, `/friends?${withBatch("Z9")}&${withBatch("B3")};parcel:k&${many}#f=AAAA`);
  await expect(page.locator("#page").getByRole("alert")).toHaveText([
    /cut off or altered/,
    /Z9 is left out.*no batch “Z9”/,
  ]);
  await expect(page.getByText("This link has 1 schedule too many")).toBeVisible();
  await expect(schedules(page).nth(1)).toContainText("Edits are missing");
  await expect(page.locator("[data-toasts]")).toContainText("Comparing 7 schedules");
  await expectUsable(page);
});

test("weeks from a dropped file travel whole, to a profile that lacks the file", async ({
  page,
  browser,
}) => {
  await setTermTime(page);
  await dropMyWeek(page);
  await page.getByRole("link", { name: "Friends" }).click();
  await button(page, "Add a friend").click();
  await button(page, "B10").click();
  await submit(page);
  await expect(schedules(page)).toHaveCount(2);

  const other = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
  const address = await sharedLink(page);
  await visit(other, address);
  await expect(region(other, "Classes you share")).toContainText("3 classes a week");
  await expect(schedules(other).first()).toContainText("1 class may be missing");

  await button(other, "Save this group").click();
  await visit(other, address);
  await button(other, "Save this group").click();
  await expect(other.getByText("Already saved as “My friends”")).toBeVisible();
  await expect(button(other, "Group 2")).toHaveCount(0);
  await other.context().close();
});

test("a group is kept, named and backed up, and follows my week and a revision", async ({
  page,
  browser,
  ownServer,
}) => {
  await publishSheet(ownServer, SECOND_YEAR);
  await setTermTime(page);
  await visit(page, `${ownServer.url}/friends${B1}`);
  await button(page, "Add a friend").click();
  await button(page, "B10").click();
  await submit(page);
  await button(page, "Edit B10").click();
  await page.getByLabel("Name (optional)").fill("Asha");
  await button(page, "Save").click();
  await button(page, "Edit group").click();
  await page.getByLabel("Group name").fill("Lunch");
  await expectUsable(page);
  await button(page, "Save").click();

  await page.getByRole("link", { name: "Today", exact: true }).click();
  await deleteClass(page, "Wednesday", "Algorithms");
  await page.getByRole("link", { name: "Friends" }).click();
  await expect(region(page, "Classes you share")).toContainText("2 classes a week");
  await publishSheet(ownServer, SECOND_YEAR.replace("TS2", "TS9"), "--date", "2026-02-01");
  await page.reload();
  await expect(region(page, "Thursday")).toContainText("TS9 · Asha");

  await visit(page, `${ownServer.url}/more`);
  const backup = await downloadBy(page, "Download a backup");
  const other = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
  await visit(other, `${ownServer.url}/more`);
  await other.getByLabel("Backup file").setInputFiles(backup);
  await expect(other).toHaveURL(/batch=B1/);
  await other.getByRole("link", { name: "Friends", exact: true }).click();
  await expect(button(other, "Lunch")).toHaveAttribute("aria-pressed", "true");
  await expect(schedules(other)).toHaveText([/You.*B1/, /Asha.*B10/]);
  await other.context().close();
});

test("weeks of different terms are compared with a warning", async ({ page, ownServer }) => {
  await publishSheet(ownServer, SECOND_YEAR);
  await publishFiles(ownServer, { "odd.xlsx": workbookOf(SECOND_YEAR) }, "--term", "ODD26", "--year", "2");
  const friends = ["EVEN26", "ODD26"].map((term) => withBatch("B1").replace("SAMPLE", term));
  await visit(page, `${ownServer.url}/friends?${friends.join("&")}`);
  await expect(page.getByRole("status").filter({ hasText: "different terms" })).toContainText(
    "Even 2026: B1; Odd 2026: B1",
  );
});
