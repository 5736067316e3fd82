// A term as it happens: revisions, closures, swaps, weekly edits and changes to single dates, all at random.
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { calendarEvents } from "@/lib/export/calendar-events";
import { createClient } from "@/lib/export/google/client";
import { eventBody } from "@/lib/export/google/event-body";
import { applySync, previewSync } from "@/lib/export/google/sync";
import { toIcs } from "@/lib/export/ics";
import { NO_EDITS } from "@/lib/model/edits";
import { TYPE_NAMES } from "@/lib/model/entry";
import { DAYS, toTime } from "@/lib/model/time";
import { addDays, eachDate } from "@/lib/model/date";
import { expand, isWeeklyClass } from "@/lib/schedule/calendar/expand";
import { titleOfNotice } from "@/lib/schedule/calendar/term-dates";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import { alteration, cancellation, extraClass, saveDateChange } from "@/lib/schedule/edits/change-date";
import { changeClass, saveEvent } from "@/lib/schedule/edits/make-edits";
import { entriesOfTerm } from "@/lib/schedule/edits/term-entries";
import { inForceOn } from "@/lib/schedule/revisions/in-force";
import { klass } from "@/tests/support/classes";
import { TERM } from "@/tests/support/dated-fixtures";
import { expandGoogle, expandIcs, icsEvents } from "@/tests/support/expand-ics";
import { FakeGoogle } from "@/tests/support/fake-google";

const [FIRST, LAST] = [TERM.firstDay, "2026-03-14"];
const SUBJECTS = ["Maths", "Maths", "Art", "Law"];
const date = fc.nat(71).map((days) => addDays(FIRST, days));
const day = fc.constantFrom(...DAYS);
const room = fc.constantFrom("G1", "G2", null);
const span = fc
  .integer({ min: 8, max: 17 })
  .map((hour) => ({ start: toTime(hour * 60), end: toTime(hour * 60 + 50) }));
const place = fc.tuple(day, span, room).map(([day, span, room]) => ({ day, ...span, room }));

/** For each class: where a revision puts it, that it goes, or that it stays as it was. */
const revising = fc.tuple(...SUBJECTS.map(() => fc.oneof(place, fc.constant("gone"), fc.constant("same"))));
const revisions = fc
  .tuple(
    fc.tuple(...SUBJECTS.map(() => place)),
    fc.uniqueArray(fc.tuple(date, revising), { maxLength: 3, selector: ([from]) => from }),
  )
  .map(([first, later]) => {
    let places = first;
    return [[null, first], ...later.sort(([a], [b]) => a.localeCompare(b))].map(([date, news]) => {
      places = news.map((fate, at) => (fate === "same" ? places[at] : fate));
      const classes = places.flatMap((fields, at) =>
        fields === "gone"
          ? []
          : klass(SUBJECTS[at], `${fields.day} ${fields.start}`, { ...fields, uid: `u${at}` }),
      );
      return { date, classes };
    });
  });

const notice = fc.oneof(
  fc.tuple(date, day).map(([from, follows]) => ({ from, to: from, kind: "follows", follows, note: "" })),
  fc
    .tuple(date, fc.nat(3), fc.constantFrom("holiday", "notice"))
    .map(([from, days, kind]) => ({ from, to: addDays(from, days), kind, note: "Fog" })),
);
const action = fc.record({
  kind: fc.constantFrom("cancel", "move", "room", "extra", "weekly", "delete", "event"),
  pick: fc.nat(1000),
  date,
  place,
});
const term = fc.record({
  revisions,
  notices: fc.array(notice, { maxLength: 6, size: "max" }),
  actions: fc.array(action, { maxLength: 10, size: "max" }),
});

/** Does what a student would, to a class that the app shows at that point. */
function act(edits, { kind, pick, date, place: { day, ...fields } }, revisions, dates, id) {
  const entries = entriesOfTerm(revisions, edits);
  const shown = expand(entries, dates, FIRST, LAST).filter(
    ({ origin, change, cancelled }) => origin && !(change && cancelled),
  );
  const entry = shown[pick % shown.length];
  if (kind === "event" || !entry)
    return saveEvent(edits, {
      id,
      name: "Gym",
      color: "rose",
      note: "",
      ...fields,
      repeat: { kind: "weekly", days: [day] },
    });
  const week = revisions.find(({ classes }) => classes.includes(entry.origin)).classes;
  const from = pick % 3 === 0 ? undefined : date;
  if (kind === "weekly") return changeClass(edits, week, entry.origin, { fields: { day, ...fields } }, from);
  if (kind === "delete") return changeClass(edits, week, entry.origin, { deleted: true }, from);
  if (kind === "extra")
    return saveDateChange(edits, extraClass(id, entry, week, { ...entry, date, ...fields, note: "" }));
  if (kind === "cancel") return saveDateChange(edits, cancellation(entry, week));
  const usual = entries.find((other) => isWeeklyClass(other) && other.origin === entry.origin);
  const wanted = kind === "move" ? { ...fields, date } : { room: "LT9" };
  return saveDateChange(edits, alteration(entry, usual, week, { ...entry, ...wanted }));
}

const utc = (date, time) => new Date(`${date}T${time}+05:30`).toISOString();
const told = (items) =>
  items
    .filter(({ cancelled }) => !cancelled)
    .map(
      ({ date, start, end, name, type, room }) =>
        `${utc(date, start)} ${utc(date, end)} ${type === "C" ? name : `${name} (${TYPE_NAMES[type]})`} in ${room ?? ""}`,
    )
    .sort();

function live({ revisions, notices, actions }) {
  const dates = { ...TERM, lastDay: LAST, notices };
  const edits = actions.reduce((so, each, at) => act(so, each, revisions, dates, `own${at}`), NO_EDITS);
  const entries = entriesOfTerm(revisions, edits);
  const dated = expand(entries, dates, FIRST, LAST);
  const wholeDays = notices.map((each) => `${each.from} ${addDays(each.to, 1)} ${titleOfNotice(each)}`);
  const events = calendarEvents({ entries, dates, exams: { papers: [], missing: [] }, scope: "mine" });
  return { dates, edits, dated, events, inApp: [...told(dated), ...wholeDays].sort() };
}

test("each date has the weekly classes of the revision in force on it, and no class twice", () => {
  fc.assert(
    fc.property(term, (generated) => {
      const { dates, edits, dated } = live(generated);
      const dayByDay = eachDate(FIRST, LAST).flatMap((date) =>
        expand(
          applyEdits(inForceOn(generated.revisions, date).classes, edits, date).entries,
          dates,
          date,
          date,
        ),
      );
      expect(told(dated.filter(isWeeklyClass))).toEqual(told(dayByDay.filter(isWeeklyClass)));
      const ids = dated.filter(({ cancelled }) => !cancelled).map(({ id }) => id);
      expect(ids).toEqual([...new Set(ids)]);
    }),
  );
});

test("the .ics, expanded by ical.js, is the app's dated classes, each event under a UID of its own", () => {
  fc.assert(
    fc.property(term, (generated) => {
      const { events, inApp } = live(generated);
      const text = toIcs(events, { name: "Mine" });
      expect(expandIcs(text, { withRoom: true })).toEqual(inApp);
      expect(new Set(icsEvents(text).map(({ uid }) => uid)).size).toBe(events.length);
    }),
    { numRuns: 200 },
  );
});

let google;
beforeAll(async () => void (google = await new FakeGoogle().start()));
afterAll(() => google.stop());

test("so is the Google calendar after each sync, as the term goes on, and a second sync has nothing to do", async () => {
  const client = createClient({ token: google.newToken(), api: `${google.origin}/calendar/v3/` });
  await fc.assert(
    fc.asyncProperty(term, async ({ revisions, notices, actions }) => {
      const calendars = { own: [], unclaimed: [] };
      const early = {
        revisions: revisions.slice(0, 1),
        notices: notices.slice(0, 2),
        actions: actions.slice(0, 4),
      };
      for (const { events, inApp } of [early, { revisions, notices, actions }].map(live)) {
        const wanted = events.map((event) => eventBody(event, null));
        await applySync(client, await previewSync(client, calendars, wanted), {
          calendarName: "Mine",
          onCalendar: (id) => (calendars.own = [id]),
          onProgress: () => {},
        });
        expect(expandGoogle(google.events, { withRoom: true })).toEqual(inApp);
        expect((await previewSync(client, calendars, wanted)).steps).toEqual([]);
      }
      expect(google.violations).toEqual([]);
    }),
    { numRuns: 25 },
  );
}, 60_000);
