import { readFileSync } from "node:fs";
import { TERM } from "./dated-fixtures";

export const B3 = "?term=SAMPLE&campus=62&year=2&batch=B3";

/** Stores the student's own dates and events for the sample's B3, so that no test rests on today's date. */
export async function seed(page, { dates = TERM, exams = [], events = [] } = {}) {
  const link = {
    term: "SAMPLE",
    campus: "62",
    year: 2,
    sheet: null,
    batch: "B3",
    selectedSubjects: [],
    sections: [],
    without: [],
    courses: [],
  };
  const own = events.map((event) => ({ id: event.name, room: null, color: "lime", note: "", ...event }));
  const stores = {
    dates: [{ id: "SAMPLE", dates, exams }],
    mine: { link, edits: { classes: [], events: own, names: [] }, configId: null },
  };
  await page.addInitScript((all) => {
    for (const [name, data] of Object.entries(all))
      localStorage[`jiit-timetable:${name}:v1`] ??= JSON.stringify({ version: 1, data });
  }, stores);
}

/** The export dialog, at one of its views or at its menu. */
export async function openExport(page, view) {
  await page.getByRole("button", { name: "Export", exact: true }).click();
  const dialog = page.getByRole("dialog");
  if (view) await dialog.getByRole("button", { name: view }).click();
  return dialog;
}

/** "Add to my calendar", on the route of that name, whichever this device opens on. */
export async function openCalendar(page, route, isOpen = false) {
  const dialog = isOpen ? page.getByRole("dialog") : await openExport(page);
  await dialog.getByRole("button", { name: /^Add to my calendar/ }).click();
  const others = dialog.getByRole("group", { name: "Other ways" });
  await others.waitFor();
  const other = others.getByRole("button", { name: route });
  if ((await other.count()) > 0) await other.click();
  return dialog;
}

/** The file that a button of the dialog saves. */
export async function saved(page, button) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("dialog").getByRole("button", { name: button }).click(),
  ]);
  return readFileSync(await download.path());
}
