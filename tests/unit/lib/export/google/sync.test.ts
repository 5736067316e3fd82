import { afterEach, beforeEach, expect, test } from "vitest";
import { calendarEvents } from "@/lib/export/calendar-events";
import { createClient } from "@/lib/export/google/client";
import { eventBody } from "@/lib/export/google/event-body";
import { applySync, previewSync } from "@/lib/export/google/sync";
import type { Entry } from "@/lib/model/entry";
import { DAYS } from "@/lib/model/time";
import { lesson, ownEvent, TERM } from "@/tests/support/dated-fixtures";
import { failure, FakeGoogle } from "@/tests/support/fake-google";

const WEEK = DAYS.map((day) => lesson(day, { day }));
let google: FakeGoogle;
let calendarId: string | null;
let waits: number[];

beforeEach(async () => {
  [google, calendarId, waits] = [await new FakeGoogle().start(), null, []];
});
afterEach(async () => {
  await google.stop();
  expect(google.violations).toEqual([]);
});

async function sync(
  entries: Entry[],
  reminder: number | null = null,
  { scope = "mine", unclaimed = [] } = {},
) {
  const client = createClient({
    token: google.newToken(),
    api: `${google.origin}/calendar/v3/`,
    wait: async (ms) => void waits.push(ms),
  });
  const wanted = calendarEvents({ entries, dates: TERM, exams: { papers: [], missing: [] }, scope }).map(
    (event) => eventBody(event, reminder),
  );
  const preview = await previewSync(client, { own: calendarId ? [calendarId] : [], unclaimed }, wanted);
  await applySync(client, preview, {
    calendarName: "Mine",
    onCalendar: (id) => (calendarId = id),
    onProgress: () => {},
  });
  return preview.steps.map(({ action, event }) => `${action} ${event.summary}`);
}

test("a class becomes one private weekly event without its holidays, and its note stays text", async () => {
  await sync([{ ...lesson("Maths"), note: "<b>1 & 2</b>" }], 10);
  expect(google.events).toMatchObject([
    {
      summary: "Maths (Lecture)",
      description: "XX101\n&lt;b&gt;1 &amp; 2&lt;/b&gt;",
      visibility: "private",
      start: { dateTime: "2026-01-05T09:00:00+05:30", timeZone: "Asia/Kolkata" },
      recurrence: [
        "RRULE:FREQ=WEEKLY;BYDAY=MO;UNTIL=20260504T182959Z",
        "EXDATE;TZID=Asia/Kolkata:20260126T090000,20260302T090000",
      ],
      reminders: { useDefault: false, overrides: [{ method: "popup", minutes: 10 }] },
    },
  ]);
});

test("a second sync, read over several pages, writes nothing", async () => {
  await sync(WEEK);
  google.writes = [];
  expect(await sync(WEEK)).toEqual([]);
  expect(google.writes).toEqual([]);
});

test("only what differs is added, changed and removed", async () => {
  await sync(WEEK);
  const edited = [{ ...WEEK[0]!, room: "G9" }, ...WEEK.slice(2), ownEvent("Gym", { kind: "daily" })];
  expect(await sync(edited)).toEqual(["change Monday (Lecture)", "add Gym", "remove Tuesday (Lecture)"]);
  expect(await sync(edited)).toEqual([]);
});

test("the student's own events, copies and altered occurrences are never touched", async () => {
  await sync(WEEK);
  const ours = google.events[0]!;
  const theirs = [
    { id: "dentist" },
    { ...ours, id: "copy1" },
    { ...ours, id: `${ours.id}_1`, recurringEventId: ours.id },
    { id: `${ours.id}_2`, recurringEventId: ours.id, status: "cancelled" },
  ];
  for (const event of theirs) google.stored.set(event.id, structuredClone(event));
  expect(await sync([])).toHaveLength(7);
  expect(theirs.map(({ id }) => google.stored.get(id))).toEqual(theirs);
});

test.each([false, true])(
  "a removed class comes back once (Google refuses to revive it: %s)",
  async (refuses) => {
    google.refusesToRevive = refuses;
    for (const entries of [WEEK, [], WEEK, [], WEEK]) await sync(entries);
    expect(google.events).toHaveLength(7);
    expect(await sync(WEEK)).toEqual([]);
  },
);

test("an event deleted between the preview and the write is put back or let go", async () => {
  await sync(WEEK.slice(0, 2));
  google.intercept = (method) => {
    if (method === "PUT") for (const event of google.events) event.status = "cancelled";
  };
  await sync([{ ...WEEK[0]!, room: "G9" }]);
  expect(google.events).toMatchObject([{ location: "G9" }]);
});

test.each([
  [403, "rateLimitExceeded"],
  [403, "userRateLimitExceeded"],
  [429, "rateLimitExceeded"],
  [503, "backendError"],
])("%i %s is waited out, longer each time", async (status, reason) => {
  google.intercept = () =>
    google.calendars.size > 0 && waits.length < 3 ? failure(status, reason) : undefined;
  await sync(WEEK);
  expect(waits.map((ms) => Math.floor(ms / 1000))).toEqual([1, 2, 4]);
  expect(google.events).toHaveLength(7);
});

test.each([
  [400, "invalid", "rejected", 0],
  [401, "authError", "expired", 0],
  [403, "quotaExceeded", "quota", 0],
  [429, "rateLimitExceeded", "busy", 5],
])("%i %s stops the sync as %s after %i retries", async (status, reason, fault, retries) => {
  google.intercept = () => failure(status, reason);
  await expect(sync(WEEK)).rejects.toMatchObject({ fault });
  expect(waits).toHaveLength(retries);
});

test("a sync that is cut off resumes, without doubling the write whose answer was lost", async () => {
  google.intercept = () => (google.events.length === 2 ? "cut" : undefined);
  await expect(sync(WEEK)).rejects.toMatchObject({ fault: "offline" });
  expect(await sync(WEEK)).toHaveLength(4);
  expect([google.calendars.size, google.events.length]).toEqual([1, 7]);
});

test.each(["fail late", "cut"])(
  "a calendar whose making ends in %j is not asked for again",
  async (fault) => {
    google.intercept = (method) => (method === "POST" ? fault : undefined);
    await expect(sync(WEEK)).rejects.toMatchObject({ fault: "calendar-unsure" });
    expect(google.calendars.size).toBe(1);
  },
);

test("a deleted calendar is made anew, but one that is missing for a moment is not", async () => {
  await sync(WEEK);
  google.intercept = () => (waits.length === 0 ? failure(404, "notFound") : undefined);
  expect(await sync(WEEK)).toEqual([]);
  google.calendars.clear();
  expect(await sync(WEEK)).toHaveLength(7);
  expect(google.events).toHaveLength(7);
});

test("a calendar from before they had owners goes to the batch whose week it holds, and to no other", async () => {
  await sync(WEEK);
  const unclaimed = [calendarId];
  calendarId = null;
  await sync(WEEK, null, { scope: "a friend's", unclaimed });
  expect(google.calendars.size).toBe(2);
  calendarId = null;
  expect([await sync(WEEK, null, { unclaimed }), calendarId]).toEqual([[], unclaimed[0]]);
});
