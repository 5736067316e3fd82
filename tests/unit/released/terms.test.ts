import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ICAL from "ical.js";
import { expect, test, vi } from "vitest";
import { getFeed } from "@/lib/hosting/api/feed";
import { getSchedule } from "@/lib/hosting/api/schedule";
import {
  catalogOf,
  findServedSheet,
  listTerms,
  loadCatalog,
  loadPlan,
  loadTermDates,
} from "@/lib/terms/server/load-parts";
import { expandIcs } from "@/tests/support/expand-ics";
import { sampleJson, SAMPLES } from "@/tests/support/released";
import { isolateData, LINES, publish, workbook } from "@/tests/support/terms";

const paths = isolateData();
const install = (name) => cpSync(`${SAMPLES}/terms/${name}`, paths.data, { recursive: true });
const ask = (route, query) => route(new Request(`http://localhost/?${query}`), { params: {} });

const FEEDS = sampleJson("feeds.v1.json");
const [A10] = Object.keys(FEEDS);

async function eventsOf(query) {
  const calendar = new ICAL.Component(ICAL.parse(await (await ask(getFeed, query)).text()));
  return calendar.getAllSubcomponents("vevent").map((event) => new ICAL.Event(event));
}

test("a term of version 1 is served", async () => {
  install("v1-first-import");
  expect((await listTerms())[0]).toMatchObject({
    id: "EVEN26",
    sheets: [{ campus: "62", year: 2, batches: ["A1"] }],
  });
  const [lab] = (await loadCatalog("EVEN26", "62-2")).classes;
  expect(lab).toMatchObject({
    day: "Monday",
    start: "09:00",
    end: "10:50",
    subject: "Data Lab",
    revision: 0,
  });
  expect((await loadPlan("EVEN26", "62-2", "A1")).offers).toMatchObject([
    { role: "core", classIds: [lab?.id] },
  ]);
  expect((await loadTermDates("EVEN26")).exams).toMatchObject([{ code: "99B15CS271", date: "2026-05-11" }]);
});

test("a week of a term of version 1 has every field that the release gave", async () => {
  install("v1-revised");
  expect(await (await ask(getSchedule, A10)).json()).toMatchObject(sampleJson("schedule.v1.json"));
});

test.each(Object.entries(FEEDS))("the feed of %s keeps its UIDs", async (query, released) => {
  install("v1-revised");
  const events = await eventsOf(query);
  expect(events.map(({ uid, summary }) => `${uid} ${summary}`).sort()).toEqual(
    released.map(({ uid, title }) => `${uid} ${title}`).sort(),
  );
  const sequenceOf = (uid) => events.find((event) => event.uid === uid).sequence;
  expect(released.filter(({ uid, sequence }) => sequenceOf(uid) < sequence)).toEqual([]);
});

test("an import into a term of version 1 keeps its UIDs, its correction and its exams", async () => {
  install("v1-revised");
  await publish([
    workbook({ lines: LINES.map((line) => line.replace("Wed 9", "Fri 11").replace("G1", "G7")) }),
  ]);
  const events = await eventsOf(A10);
  expect(events.map(({ uid }) => uid).sort()).toEqual(FEEDS[A10].map(({ uid }) => uid).sort());
  expect(events.map(({ location }) => location)).toEqual(expect.arrayContaining(["G7", "TS9"]));
});

test("a revision in mid-term leaves the released UID with the class's latest stretch, and no date twice", async () => {
  install("v1-revised");
  const feed = async () => (await ask(getFeed, A10)).text();
  const before = expandIcs(await feed(), { withRoom: true });
  const lines = LINES.map((line) => line.replace("G1", "G7"));
  await publish([workbook({ lines })], { date: "2026-02-02" });
  const after = expandIcs(await feed(), { withRoom: true });
  const isPast = (occurrence) => occurrence < "2026-02-02";
  expect(after.filter(isPast)).toEqual(before.filter(isPast));
  expect(new Set(after).size).toBe(after.length);

  const events = await eventsOf(A10);
  const isReleased = ({ uid }) => FEEDS[A10].some((old) => old.uid === uid);
  expect(events.filter(isReleased)).toHaveLength(FEEDS[A10].length);
  expect(events.filter(({ location }) => location === "G7").map(isReleased)).toEqual([true, true]);
  const added = events.filter((event) => !isReleased(event));
  expect(added.map(({ startDate }) => isPast(String(startDate)))).toContain(true);
  expect(await feed()).not.toContain("CLASS:");
});

test("a term of version 2 is served with its revisions, its list's names and its notices", async () => {
  install("v2-revised");
  const [sheet] = (await listTerms())[0].sheets;
  const lectureOf = async ({ version }) =>
    (await catalogOf(await findServedSheet("EVEN26", "62-2", { revision: version }))).classes[0];
  expect(await lectureOf(sheet)).toMatchObject({ room: "G7" });
  expect(await lectureOf(sheet.revisions[0])).toMatchObject({ room: "G1" });
  const week = await ask(getSchedule, "term=EVEN26&campus=62&year=2&batch=A1");
  expect(await week.text()).toContain("Alpha Example");
  expect((await loadTermDates("EVEN26")).notices).toMatchObject([{ note: "Heavy rain" }]);
});

test("a term of a later version is not served, and the log says to update", async () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  install("v1-revised");
  const path = join(paths.data, "EVEN26", "term.json");
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), version: 99 }));
  expect((await listTerms()).map(({ id }) => id)).toEqual(["SAMPLE"]);
  expect(log.mock.calls).toEqual([[expect.stringContaining("newer version of jiit-timetable. Update")]]);
});
