// A term that release fe6fe85 published. From 2 February, Probability is in G7, and B1 has no tutorial.
import { cpSync } from "node:fs";
import { beforeEach, expect, test, vi } from "vitest";
import { getFeed } from "@/lib/hosting/api/feed";
import { getSchedule } from "@/lib/hosting/api/schedule";
import { refreshTerms } from "@/lib/terms/import/publish-files";
import { loadPlan } from "@/lib/terms/server/load-parts";
import { ask } from "@/tests/support/cli";
import { expandIcs, icsEvents } from "@/tests/support/expand-ics";
import { sampleJson, SAMPLES } from "@/tests/support/released";
import { isolateData, publish, workbook } from "@/tests/support/terms";

const B1 = "term=EVEN26&campus=62&year=2&batch=B1&selectedSubjects=HS211";
const RELEASED = sampleJson("fe6fe85/feed.json");

const paths = isolateData();
beforeEach(() => {
  cpSync(`${SAMPLES}/fe6fe85/term`, paths.data, { recursive: true });
  vi.setSystemTime("2026-02-20T12:00+05:30");
  return () => vi.useRealTimers();
});

const feed = async () => (await ask(getFeed, B1)).text();
const week = async () => (await ask(getSchedule, B1)).text();

/** What the feed has on a day of 2026, as "Algorithms (Lecture) in G1". */
const on = (text, day) =>
  expandIcs(text, { withRoom: true })
    .filter((line) => line.startsWith(`2026-${day}`))
    .map((line) => line.split(" ").slice(2).join(" "));

/** Those of the release's events that are gone, start at another time, or would seem older to a calendar. */
function brokenIn(text) {
  const events = icsEvents(text);
  return RELEASED.filter(({ uid, start, sequence }) => {
    const event = events.find((each) => each.uid === uid);
    return !event || String(event.startDate) !== start || event.sequence < sequence;
  });
}

test("its feed keeps each UID with its start and sequence, and gains no twin", async () => {
  const text = await feed();
  expect(brokenIn(text)).toEqual([]);
  expect(icsEvents(text)).toHaveLength(RELEASED.length);
});

test("it is served with both revisions, its holidays, notice and exams, and its list's names", async () => {
  const text = await feed();
  expect(on(text, "01-27")).toContain("Probability (Lecture) in G2");
  expect(on(text, "02-03")).toContain("Probability (Lecture) in G7");
  expect(on(text, "01-29")).toEqual(["Algorithms (Tutorial) in TS1", "PH211 (Lecture) in G6"]);
  expect(on(text, "02-05")).toEqual(["PH211 (Lecture) in G6"]);
  expect(on(text, "01-26")).toEqual([]);
  expect(on(text, "02-04")).toEqual(["Holiday: Heavy rain"]);
  expect(on(text, "05-13")).toEqual([expect.stringContaining("Exam: Probability")]);
  expect(await week()).toContain("Alpha Example");
});

test("an import into it keeps its UIDs, its past and its list", async () => {
  const lines = [
    "LB1,B2(CS201)-G1/AAA @ Mon 9, Wed 9",
    "LB1,B2(MA201)-G7/BBB @ Tue 11",
    "TB1(MA201)-TS2/BBB @ Fri 10",
    "PB1(CS271)-CL01/CCC @ Tue 14-16",
    "LB1(PH211)-G6/EEE @ Thu 12",
    "LB(HS211)-G3/DDD @ Mon 11",
    "LB(HS212)-G4/DDD @ Mon 11",
  ];
  const legend = [
    "CS201 | 99B11CS201 | Algorithms",
    "MA201 | 99B11MA201 | Probability",
    "CS271 | 99B15CS271 | Algorithms Lab",
    "HS211 | 99B12HS211 | Psychology",
    "HS212 | 99B12HS212 | Economics",
  ];
  await publish([workbook({ tab: "IV SEM", lines, legend })], { date: "2026-02-16" });
  const text = await feed();
  expect(brokenIn(text)).toEqual([]);
  expect([on(text, "02-13"), on(text, "02-20")]).toEqual([[], ["Probability (Tutorial) in TS2"]]);
  expect(await week()).toContain("Alpha Example");
});

test("a publish run with no upload reads it with today's engine, and keeps its UIDs, past and list", async () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const basket = async () =>
    (await loadPlan("EVEN26", "62-2", "B1")).offers.find(({ basket }) => basket).basket;
  expect(await basket()).toBe("Elective group 1");
  expect(await refreshTerms()).toEqual(["EVEN26"]);
  expect(await basket()).toBe("Humanities elective");
  const text = await feed();
  expect([brokenIn(text), icsEvents(text).length]).toEqual([[], RELEASED.length]);
  expect(on(text, "01-27")).toContain("Probability (Lecture) in G2");
  expect(await week()).toContain("Alpha Example");
  expect(await refreshTerms()).toEqual([]);
});
