import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { listBatchPages } from "@/lib/hosting/api/batch-pages";
import { getListingFeed } from "@/lib/hosting/api/listing-feed";
import { siteFiles } from "@/lib/hosting/api/site-files";
import { ask } from "@/tests/support/cli";
import { TERM } from "@/tests/support/dated-fixtures";
import { expandIcs } from "@/tests/support/expand-ics";
import { isolateData, LINES, publish, workbook } from "@/tests/support/terms";

isolateData();
beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"], now: new Date("2026-03-02") }));
afterEach(() => void vi.useRealTimers());

async function written() {
  const files = {};
  for await (const { path, text } of siteFiles()) {
    // The sample's feeds come last, and take seconds.
    if (path.startsWith("/feeds/SAMPLE/")) break;
    files[path] = text;
  }
  return files;
}
const feedsIn = (files) => Object.keys(files).filter((path) => path.startsWith("/feeds/EVEN26/62/2/"));
const calendars = [{ dates: TERM, exams: [] }];

test("a site's feeds follow the notices, and a subscriber of several sees each notice once", async () => {
  const on = (date, more) => ({ from: date, to: date, note: "", ...more });
  const notices = [
    on("2026-01-14", { kind: "holiday", note: "Fog" }),
    on("2026-01-15", { kind: "holiday", note: "Elsewhere", audience: { label: "128", campus: "128" } }),
    on("2026-01-17", { kind: "follows", follows: "Monday" }),
  ];
  await publish([workbook()], { calendars: [{ dates: TERM, exams: [], notices }] });
  const feeds = await written();
  const daysOf = (name) =>
    expandIcs(feeds[`/feeds/EVEN26/62/2/A10/${name}.ics`]).filter((each) => /^2026-01-1[4-7]/.test(each));

  expect(daysOf("core")).toEqual([
    expect.stringMatching(/^2026-01-14 2026-01-15 .*Fog/),
    expect.stringMatching(/^2026-01-15T06:30.* Data Structures \(Tutorial\)/),
    expect.stringMatching(/^2026-01-17 2026-01-18 .*Monday/),
    expect.stringMatching(/^2026-01-17T03:30.* Data Structures \(Lecture\)/),
  ]);
  expect(daysOf("99B12HS211").filter((each) => !each.includes("Tutorial"))).toEqual([
    expect.stringMatching(/^2026-01-17T03:30.*\(Lecture\)/),
  ]);
}, 60_000);

test("a feed's address outlives its section's id, and its batch", async () => {
  const groups = (teacher, room) => [
    `TA(99B12HS211)-${room}/${teacher} @ Fri 9`,
    "TA(99B12HS211)-TS3/ECH @ Fri 10",
  ];
  await publish([workbook({ lines: [...LINES.slice(0, 4), ...groups("CHA", "TS2")] })], { calendars });
  const before = await written();
  const lines = [
    LINES[0].replace(",A10", ""),
    LINES[1],
    LINES[3],
    "LA1(CS202)-G5/ALP @ Thu 9",
    ...groups("DEL", "TS9"),
  ];
  await publish([workbook({ lines })], { date: "2026-02-09" });
  const after = await written();
  expect(feedsIn(after)).toEqual(expect.arrayContaining(feedsIn(before)));

  const eventsOf = (name, days) =>
    expandIcs(after[`/feeds/EVEN26/62/2/${name}.ics`]).filter((each) => days.test(each));
  const [old, heir] = ["CHA", "DEL"].map((teacher) => `A1/99B12HS211~99B12HS211.T.${teacher}`);
  expect(eventsOf(old, /^2026-02-(06|12|13)/)).toEqual([
    expect.stringMatching(/^2026-02-06T03:30/),
    expect.stringMatching(/^2026-02-13T03:30/),
  ]);
  expect(eventsOf(old, /./)).toEqual(eventsOf(heir, /./));
  expect(eventsOf("A10/core", /^2026-02-(05|12)/)).toEqual([expect.stringMatching(/^2026-02-05/)]);
}, 60_000);

test("a year after its last class, a term keeps its data and has no pages or feeds", async () => {
  await publish([workbook()], { calendars });
  async function stateOn(day) {
    vi.setSystemTime(new Date(day));
    const files = await written();
    return {
      pages: (await listBatchPages()).some(({ term }) => term === "EVEN26"),
      feeds: feedsIn(files).length > 0,
      plans: Object.keys(files).filter((path) => /EVEN26.*\/plan-/.test(path)).length,
    };
  }
  expect(await stateOn("2027-05-08")).toEqual({ pages: true, feeds: true, plans: 2 });
  expect(await stateOn("2027-05-09")).toEqual({ pages: false, feeds: false, plans: 2 });
}, 60_000);

test("a room has a feed with a reminder, the same on a site as from the route, and none without dates", async () => {
  const query = "in=even26&at=62&kind=room&id=";
  await publish([workbook()]);
  const faultOf = async (asked) => (await (await ask(getListingFeed, asked)).json()).error.code;
  expect(await faultOf(`${query}G1`)).toBe("no_dates");
  await publish([], { calendars });
  const text = await (await ask(getListingFeed, `${query}g-1`)).text();
  expect((await written())["/feeds/EVEN26/62/room/G1.ics"]).toBe(text);
  const held = expandIcs(text, { withRoom: true });
  expect(held[0]).toMatch(/^2026-01-05T03:30.* Data Structures \(Lecture\) in G1$/);
  expect(held.filter((each) => each.startsWith("2026-01-26") || !each.endsWith("G1"))).toEqual([]);
  expect(text).toContain("TRIGGER:-PT10M");
  expect([await faultOf(`${query}Z99`), await faultOf("kind=batch")]).toEqual(["not_found", "bad_parameter"]);
}, 60_000);
