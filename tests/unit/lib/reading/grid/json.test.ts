import { expect, test } from "vitest";
import { openSheets } from "@/lib/reading/grid/open";
import { bytesOf, layoutOf } from "./cells";

const json = (value: unknown) => bytesOf(JSON.stringify(value));

test("a year is laid out like a workbook, its slots in the order of the day", async () => {
  const timetable = { MON: { "1-1.50": ["c"], "9-9.50": ["a", "b"] }, TUE: { "1-1.50": ["d"] } };
  const subjects = [{ Code: "CS101", "Full Code": "99B11CS101", Subject: "Programming " }];
  expect(await layoutOf(json({ 2: { timetable, subjects } }))).toEqual([
    ...["0,0 Year 2", "1,1 9-9.50", "1,2 1-1.50"],
    ...["2,0 MON", "2,1 a", "2,2 c", "3,1 b", "4,0 TUE", "4,2 d"],
    ...["6,0 Code", "6,1 Full Code", "6,2 Subject", "7,0 CS101", "7,1 99B11CS101", "7,2 Programming "],
  ]);
});

test("a day with slots of its own gets a header of its own", async () => {
  const timetable = { MON: { "9-9.50": ["a"] }, SAT: { "8-9AM": ["b"] } };
  const layout = await layoutOf(json({ 1: { timetable } }));
  expect(layout.slice(1, 7)).toEqual(["1,1 9-9.50", "2,0 MON", "2,1 a", "3,1 8-9AM", "4,0 SAT", "4,1 b"]);
});

test("each year is a sheet, without merges or addresses", async () => {
  expect(await openSheets(json({ 1: { timetable: {} }, 3: { timetable: {} } }))).toMatchObject([
    { name: "Year 1", hasMerges: false, hasAddresses: false },
    { name: "Year 3", hasMerges: false, hasAddresses: false },
  ]);
});

test("a wrong value is named by its place", async () => {
  const bytes = json({ 1: { timetable: { MON: { "9-9.50": { room: "G1" } } } } });
  await expect(openSheets(bytes)).rejects.toThrow("at 1 > timetable > MON > 9-9.50");
});
