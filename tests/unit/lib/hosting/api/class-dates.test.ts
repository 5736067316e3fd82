import { expect, test } from "vitest";
import { getFeed } from "@/lib/hosting/api/feed";
import { getSchedule } from "@/lib/hosting/api/schedule";
import { TERM } from "@/tests/support/dated-fixtures";
import { expandIcs } from "@/tests/support/expand-ics";
import { isolateData, publish, workbook } from "@/tests/support/terms";

isolateData();

const get = (handler) =>
  handler(new Request("http://localhost/?campus=62&year=2&batch=A1"), { params: Promise.resolve({}) });
const publishLines = (...lines) =>
  publish([workbook({ lines })], { calendars: [{ dates: { ...TERM, lastDay: "2026-02-13" }, exams: [] }] });

test("a lecture that changes room on a date is no clash and no choice, and the feed has each room on its days", async () => {
  await publishLines("LA1(CS201)-G1/ALP till 31 Jan @ Tue 9", "LA1(CS201)-G2/BRA w.e.f. 02/02/2026 @ Tue 9");
  const { classes, notes } = await (await get(getSchedule)).json();
  expect(notes).toEqual([]);
  expect(classes).toMatchObject([
    { room: "G1", lastDate: "2026-01-31", shortName: "DS", clash: false, undecided: null },
    { room: "G2", firstDate: "2026-02-02", shortName: "DS", clash: false, undecided: null },
  ]);
  const feed = expandIcs(await (await get(getFeed)).text(), { withRoom: true });
  expect(feed.map((line) => `${line.slice(5, 10)} ${line.slice(-2)}`).join()).toBe(
    "01-06 G1,01-13 G1,01-20 G1,01-27 G1,02-03 G2,02-10 G2",
  );
});

test("two cells that differ only in their dates are two classes", async () => {
  await publishLines("LA1(CS201)-G1/ALP till 14/01 @ Tue 9", "LA1(CS201)-G1/ALP from 09/02 @ Tue 9");
  const feed = expandIcs(await (await get(getFeed)).text());
  expect(feed.map((line) => line.slice(5, 10))).toEqual(["01-06", "01-13", "02-10"]);
});
