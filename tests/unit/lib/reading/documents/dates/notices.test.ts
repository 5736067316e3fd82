import { expect, test } from "vitest";
import { readNoticesGrid } from "@/lib/reading/documents/dates/notices";
import { openSheets } from "@/lib/reading/grid/open";
import { csvOf, readTable } from "@/tests/support/date-tables";

const read = async (rows) => readNoticesGrid("notices.csv", await openSheets(csvOf(rows)));
const NOTICES = `Notices for the term
  What|Date|Until|Note|For
  Holiday|03/02/2031|4 Feb 2031|Smog|all

  follows Mon|08-02-2031|||62-2
  notice|2031-02-10||Classes begin at 10:00 AM; ask office@example.org|`;

test("holidays, swaps and notices are read day first, without contact details", async () => {
  expect(await read(NOTICES)).toEqual({
    notices: [
      { from: "2031-02-03", to: "2031-02-04", kind: "holiday", note: "Smog" },
      {
        from: "2031-02-08",
        to: "2031-02-08",
        kind: "follows",
        follows: "Monday",
        note: "",
        audience: { label: "62-2", campus: "62", year: 2 },
      },
      { from: "2031-02-10", to: "2031-02-10", kind: "notice", note: "Classes begin at 10:00 AM; ask" },
    ],
    notes: ["Row 6 had contact details, which were left out."],
  });
});

test.each([
  ["62 year 2", { campus: "62", year: 2 }],
  ["128/1", { campus: "128", year: 1 }],
  ["Sector 128", { campus: "128" }],
  ["bca", { campus: "BCA" }],
  ["M.Tech 2", { campus: "MTech", year: 2 }],
  ["1st year", { year: 1 }],
])("“%s” is for %j", async (label, audience) => {
  const { notices } = await read(`date|what|note|for\n03-02-2031|holiday||${label}`);
  expect(notices[0].audience).toEqual({ label, ...audience });
});

test.each([
  ["02/13/2031|holiday|", "“02/13/2031” under “date”. Write one date, day first"],
  ["3 Feb|holiday|", "“3 Feb” under “date”. Write one date, day first and with its year"],
  ["|holiday|Smog", "nothing under “date”"],
  ["Tue 3 Feb 2031|holiday|", "“Tue 3 Feb 2031” under “date”. That is Monday, 3 February 2031"],
  ["03-02-2031|follows Funday|", "“follows Funday” under “what”. Write holiday, notice, or follows"],
  ["03-02-2031|notice|", "nothing under “note”"],
  ["03-02-2031|holiday||02-02-2031", "“02-02-2031” under “until”. Write a last day on or after 3 Feb 2031"],
  ["03-02-2031|holiday||04-02-2032", "“04-02-2032” under “until”. Check its year"],
  ["03-02-2031|holiday|||62 year 2 B3", "“62 year 2 B3” under “for”. Write all, a campus"],
  ["03-02-2031|holiday|||2", "“2” under “for”"],
  ["03-02-2031|holiday||||rain", "“rain” under no heading"],
])("the row %j refuses the file", async (row, message) => {
  await expect(read(`date|what|note|until|for\n01-02-2031|holiday|Fine\n${row}`)).rejects.toThrow(
    `notices.csv: Row 3 has ${message}`,
  );
});

test("notices, calendars and date sheets are not taken for each other", async () => {
  expect(await readTable(NOTICES)).toBeNull();
  expect(await read("Date|Event|Note\n03-02-2031|Holiday|Smog")).toBeNull();
  expect(await read("Date|Time|What\n03-02-2031|10:00|Optics")).toBeNull();
});
