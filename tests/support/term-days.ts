import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { workbookOf } from "@/sample/workbook";
import { visit } from "./browser";
import { B1, SECOND_YEAR } from "./drop";

const line = (summary, from, to = from) => ({ summary, start: { date: from }, end: { date: to } });

export const calendarOf = (...holidays) =>
  JSON.stringify([
    line("Commencement of Classes", "2026-01-02"),
    line("T1 Examination", "2026-02-09", "2026-02-14"),
    line("T2 Examination", "2026-03-23", "2026-03-28"),
    line("Classes to be over", "2026-05-08"),
    line("End Semester Examination", "2026-05-11", "2026-05-23"),
    ...[["Kite Day", "2026-01-26"], ...holidays].map(([name, date]) => line(`Holiday - ${name}`, date)),
  ]);

export const dateSheetOf = (...rows) => ["Date,Time,Code,Subject", ...rows].join("\n");
export const noticesOf = (...rows) => ["date,what,note,until,for", ...rows].join("\n");

export const TERM_FILES = {
  "sheet.xlsx": workbookOf(SECOND_YEAR),
  "calendar.json": calendarOf(),
  "finals.csv": dateSheetOf(
    "13-05-2026,10:00 AM,99B11CS201,Algorithms",
    "17-05-2026,10:00 AM,99B12HS211,Psychology",
    "23-05-2026,10:00 AM,99B11MA201,Probability",
  ),
};

/** Imports files, given by name and content, on a test's own server. */
export function publishFiles(server, files, ...options) {
  const paths = Object.entries(files).map(([name, content]) => {
    writeFileSync(join(server.folder, name), content);
    return join(server.folder, name);
  });
  return server.publish(...paths, ...options);
}

/** Opens a page of B1's week at a time of 2026 in India, such as "05-13T08:30". */
export async function visitAt(page, server, time, path = "/") {
  await page.clock.setFixedTime(new Date(`2026-${time}+05:30`));
  await visit(page, server.url + path + B1);
}

export const region = (page, name) => page.locator("#page").getByRole("region", { name, exact: true });
export const nowAndNext = (page) => region(page, "Now and next");
