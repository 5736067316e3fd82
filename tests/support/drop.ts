import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { workbookOf } from "@/sample/workbook";
import { cards, expect, visit } from "./browser";

/** A file to offer, from its bytes or text. */
export const fileOf = (name, content) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(content),
});

/** An .xlsx, from the few lines that `workbookOf` takes. */
export const timetableOf = (source, name = "timetable.xlsx") => fileOf(name, workbookOf(source));

/** Chooses files, or paths, in the drop zone under the form. */
export async function chooseFiles(page, ...files) {
  const zone = page.locator("#page").getByLabel("Choose or drop a timetable file");
  const change = page.locator("#page").getByRole("button", { name: "Change", exact: true, expanded: false });
  await expect(zone.or(change).first()).toBeAttached();
  if (await change.isVisible()) await change.click();
  await zone.setInputFiles(files);
}

/** Drags files onto whatever page is open. */
export async function dropFiles(page, ...files) {
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const { name, bytes } of files) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    files.map(({ name, buffer }) => ({ name, bytes: [...buffer] })),
  );
  await page.dispatchEvent("main", "dragenter", { dataTransfer });
  await expect(page.getByText("Drop it anywhere")).toBeVisible();
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

/** A second year's sheet. B1 and B10 share some classes, and choose between two electives. */
export const SECOND_YEAR = `B.TECH IV SEMESTER EVEN 2026
IV SEM

LB1,B10(CS201)-G1/AAA @ Wed 9, Fri 9
TB1(CS201)-TS1/AAA @ Thu 10
TB10(CS201)-TS2/AAA @ Thu 11
LB1,B10(MA201)-G2/BBB @ Mon 12
PB1(CS271)-CL01/CCC @ Tue 14-17
PB10(CS271)-CL01/CCC @ Fri 14-17
HSS-1 @ Mon 10
LB(HS211)-G3/DDD @ Mon 10
LB(HS212)-G4/EEE @ Mon 10
B1 extra class, ask the office @ Sat 9
LUNCH @ Mon 13

CS201 | 99B11CS201 | Algorithms
MA201 | 99B11MA201 | Probability
CS271 | 99B15CS271 | Algorithms Lab
HS211 | 99B12HS211 | Psychology
HS212 | 99B12HS212 | Economics`;

export const B1 = "?term=EVEN26&campus=62&year=2&batch=B1&selectedSubjects=HS211";

/** A Monday morning in that sheet's term. */
export const setTermTime = (page) => page.clock.setFixedTime(new Date("2026-02-02T08:00+05:30"));

/** Drops the sheet, and picks B1 and Psychology. */
export async function dropMyWeek(page, source = SECOND_YEAR) {
  await visit(page, "/");
  await chooseFiles(page, timetableOf(source, "first.xlsx"));
  await page.getByRole("button", { name: "B1", exact: true }).click();
  await page.getByRole("radio", { name: "Psychology" }).click();
  await expect(cards(page, "Monday")).toHaveCount(2);
}

/** Publishes a sheet on a test's own server. */
export function publishSheet(server, source, ...options) {
  const path = join(server.folder, "published.xlsx");
  writeFileSync(path, workbookOf(source));
  return server.publish(path, ...options);
}

/** The path of what a click downloads. */
export async function downloadBy(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).click(),
  ]);
  return download.path();
}
