import { cards, expect, expectAccessible, ready, visit } from "../support/browser";
import { B3, openCalendar, seed } from "../support/exporting";
import { failure } from "../support/fake-google";
import { testWithSync } from "../support/with-sync";

const test = testWithSync();

/** The sample's B3 has 15 classes, and one exam is added. */
const EVENTS = 16;
const press = (page, name) => page.getByRole("dialog").getByRole("button", { name }).click();

async function openSync(page) {
  // After the seeded term, so that the cards are a usual week and an edit splits no event in two.
  await page.clock.setFixedTime("2026-06-20T08:00+05:30");
  await seed(page, {
    exams: [{ code: "99B11CS201", name: "Data Structures", date: "2026-05-11", start: "10:00", end: null }],
  });
  await visit(page, `/${B3}`);
  return openCalendar(page, "Google Calendar");
}

test("a sync previews, waits out a rate limit, and later changes only what was edited", async ({
  page,
  google,
}) => {
  const dialog = await openSync(page);
  await press(page, "Sign in with Google");
  await expect(dialog).toContainText(`${EVENTS} to add`);
  expect(google.writes).toEqual([]);
  await expectAccessible(page);

  const limits = [failure(429, "rateLimitExceeded"), failure(403, "userRateLimitExceeded")];
  google.intercept = () => (google.events.length === 5 ? limits.pop() : undefined);
  await press(page, /^Make/);
  await expect(dialog).toContainText(`Syncing: 5 of ${EVENTS}`);
  await expect(dialog).toContainText("Synced");
  expect(google.events.filter(({ visibility }) => visibility === "private")).toHaveLength(EVENTS);

  google.stored.set("dentist", { id: "dentist", summary: "Dentist" });
  google.writes = [];
  await press(page, "Check for changes");
  await expect(dialog).toContainText("up to date");
  const kept = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage, document.cookie]));
  expect(kept).toContain("@group.calendar.example");
  expect(kept).not.toContain("secret-token");

  await page.keyboard.press("Escape");
  await cards(page, "Tuesday").filter({ hasText: "Tutorial" }).click();
  await press(page, "Edit or move");
  await page.getByLabel("Room", { exact: true }).fill("Roof");
  await press(page, /^Save$/);
  await cards(page, "Monday").filter({ hasText: "Tutorial" }).click();
  await press(page, /^Delete/);
  await press(page, "Every week");
  await openCalendar(page, "Google Calendar");
  await press(page, "Sign in with Google");
  await expect(dialog).toContainText(
    /1 to change\s*Data Structures \(Tutorial\).*1 to remove\s*Probability and Statistics \(Tutorial\)/,
  );
  await press(page, "Make 2 changes");
  await expect(dialog).toContainText("Synced");
  expect(google.writes).toEqual(["PUT", "DELETE"]);
  expect(google.stored.get("dentist")).toEqual({ id: "dentist", summary: "Dentist" });
});

test("each way that sign-in fails is named, and writes nothing", async ({ page, google }) => {
  google.intercept = () => failure(403, "quotaExceeded");
  await page.route("**/gsi/client", (route) => route.abort(), { times: 1 });
  const dialog = await openSync(page);
  await expect(dialog.getByRole("alert")).toContainText("sign-in could not be loaded");
  await press(page, "Try again");
  for (const [outcome, message] of [
    ["access_denied", "access was not given"],
    ["popup_closed", "window was closed"],
    ["unticked", "leave the calendar permission ticked"],
    ["popup_failed_to_open", "Allow pop-ups"],
  ]) {
    google.signIns = [outcome];
    await press(page, "Sign in with Google");
    await expect(dialog.getByRole("alert")).toContainText(message);
  }
  await press(page, "Sign in with Google");
  await press(page, /^Make/);
  await expect(dialog.getByRole("alert")).toContainText("usage limit");
  expect(google.writes).toEqual([]);
});

test("a sync resumes after an expired token and a cut line, and remakes a deleted calendar", async ({
  page,
  google,
}) => {
  const dialog = await openSync(page);
  google.intercept = () => void (google.events.length === 3 && google.tokens.clear());
  await press(page, "Sign in with Google");
  await press(page, /^Make/);
  await expect(dialog.getByRole("alert")).toContainText("sign-in has expired");

  google.intercept = () => (google.events.length === 7 ? "cut" : undefined);
  await press(page, "Sign in with Google");
  await press(page, `Make ${EVENTS - 3} changes`);
  await expect(dialog.getByRole("alert")).toContainText("could not be reached");

  google.intercept = () => {};
  await openSync(page);
  await press(page, "Sign in with Google");
  await press(page, `Make ${EVENTS - 8} changes`);
  await expect(dialog).toContainText("Synced");
  expect([google.calendars.size, google.events.length]).toEqual([1, EVENTS]);

  google.calendars.clear();
  await press(page, "Check for changes");
  await expect(dialog).toContainText("a new calendar");
  await press(page, /^Make/);
  await expect(dialog).toContainText("Synced");
  expect(google.events).toHaveLength(EVENTS);
});

test("a sync removes no exam while the term's dates cannot be loaded", async ({ page, google }) => {
  await visit(page, `/${B3}`);
  const dialog = await openCalendar(page, "Google Calendar");
  await press(page, "Sign in with Google");
  await press(page, /^Make/);
  await expect(dialog).toContainText("Synced");
  expect(google.events.length).toBeGreaterThan(EVENTS);

  await page.route("**/api/terms/SAMPLE/dates*", (route) => route.abort());
  await page.addInitScript(() => localStorage.removeItem("jiit-timetable:last-calendar:v1"));
  await page.reload();
  await ready(page);
  await openCalendar(page, "Google Calendar");
  await press(page, "Sign in with Google");
  await expect(dialog).toContainText("could not be loaded");
  await expect(dialog).toContainText("up to date");
});

test("two tabs that each make a first sync make one calendar", async ({ page, context, google }) => {
  const tabs = [page, await context.newPage()];
  for (const tab of tabs) {
    await openSync(tab);
    await press(tab, "Sign in with Google");
    await expect(tab.getByRole("dialog")).toContainText(`${EVENTS} to add`);
  }
  await Promise.all(tabs.map((tab) => press(tab, /^Make/)));
  for (const tab of tabs) await expect(tab.getByRole("dialog")).toContainText(/Synced|up to date/);
  expect([google.calendars.size, google.events.length]).toEqual([1, EVENTS]);
});
