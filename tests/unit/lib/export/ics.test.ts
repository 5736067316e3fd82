import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { calendarEvents, type CalendarSource } from "@/lib/export/calendar-events";
import { sequenceAt, toIcs, type IcsOptions } from "@/lib/export/ics";
import type { Entry, Repeat } from "@/lib/model/entry";
import { DAYS, toTime } from "@/lib/model/time";
import { addDays } from "@/lib/model/date";
import { expand } from "@/lib/schedule/calendar/expand";
import { lesson, ownEvent, TERM } from "@/tests/support/dated-fixtures";
import { expandIcs, icsEvents } from "@/tests/support/expand-ics";

function ics(entries: Entry[], source: Partial<CalendarSource> = {}, options: Partial<IcsOptions> = {}) {
  const exams = {
    papers: (source.exams ?? []).map((paper) => ({ ...paper, matchedBy: "code" })),
    missing: [],
  };
  return toIcs(calendarEvents({ entries, dates: TERM, scope: "EVEN26/62/2/B3", ...source, exams }), {
    name: "Mine",
    ...options,
  });
}
const maths = lesson("Maths");
const exam = { code: "90B11XX101", name: "Maths", date: "2026-05-11", start: "10:00", end: null };
const uids = (text: string) => icsEvents(text).map(({ uid }) => uid);

describe.each([
  ["UTC", 0],
  ["Asia/Kolkata", -330],
  ["America/Los_Angeles", 480],
])("with the process in %s", (zone, offset) => {
  beforeAll(() => {
    vi.stubEnv("TZ", zone);
    expect(new Date("2026-01-05").getTimezoneOffset()).toBe(offset);
  });
  afterAll(() => void vi.unstubAllEnvs());

  test("a Monday class at nine is held 16 times at 03:30 UTC, never on a holiday", () => {
    const held = expandIcs(ics([maths]));
    expect(held).toHaveLength(16);
    expect(held[0]).toBe("2026-01-05T03:30:00.000Z 2026-01-05T04:20:00.000Z Maths (Lecture)");
    expect(held.at(-1)).toBe("2026-05-04T03:30:00.000Z 2026-05-04T04:20:00.000Z Maths (Lecture)");
    expect(held.filter((item) => /01-26|03-02/.test(item))).toEqual([]);
  });

  test("an event in the hour that America's summer time skips keeps its time", () => {
    const flight = ownEvent("Flight", { kind: "once", date: "2026-03-08" }, { start: "02:15", end: "02:45" });
    expect(expandIcs(ics([flight]))).toEqual(["2026-03-07T20:45:00.000Z 2026-03-07T21:15:00.000Z Flight"]);
  });

  test("any schedule expands to exactly the app's dated classes", () => {
    const date = fc.nat(126).map((days) => addDays(TERM.firstDay, days));
    const day = fc.constantFrom(...DAYS);
    const span = fc.nat(1380).map((start) => ({ start: toTime(start), end: toTime(start + 50) }));
    const repeat = fc.oneof<fc.Arbitrary<Repeat>[]>(
      fc.constant({ kind: "daily" }),
      fc.record({ kind: fc.constant("once"), date }),
      fc.record({ kind: fc.constant("monthly"), date }),
      fc.record({ kind: fc.constant("weekly"), days: fc.uniqueArray(day, { minLength: 1 }) }),
    );
    const entry = fc.oneof(
      fc.tuple(day, span).map(([day, span]) => lesson("Class", { day, ...span })),
      fc.tuple(repeat, span).map(([repeat, span]) => ownEvent("Event", repeat, span)),
    );
    const closure = fc
      .tuple(date, fc.nat(60))
      .map(([from, days]) => ({ name: "Shut", kind: "break" as const, from, to: addDays(from, days) }));
    fc.assert(
      fc.property(
        fc.array(entry, { maxLength: 6 }),
        fc.array(closure, { maxLength: 5 }),
        (entries, closures) => {
          const dates = { ...TERM, closures };
          const utc = (date: string, time: string) => new Date(`${date}T${time}+05:30`).toISOString();
          const inApp = expand(entries, dates, TERM.firstDay, TERM.lastDay)
            .filter(({ cancelled }) => !cancelled)
            .map(
              (item) =>
                `${utc(item.date, item.start)} ${utc(item.date, item.end)} ${item.origin ? "Class (Lecture)" : "Event"}`,
            );
          expect(expandIcs(ics(entries, { dates }))).toEqual(inApp.sort());
        },
      ),
      { numRuns: 40 },
    );
  });
});

test("an event on Monday and Wednesday, exported twice, is twice a week under the same UID", () => {
  const gym = ownEvent("Gym", { kind: "weekly", days: ["Monday", "Wednesday"] });
  const [first, second] = [1, 2].map((day) =>
    ics([gym], { sequence: sequenceAt(Date.UTC(2026, 0, day)) }),
  ) as [string, string];
  expect(expandIcs(first)).toHaveLength(36);
  expect(uids(second)).toEqual(uids(first));
  expect(icsEvents(second)[0]!.sequence - icsEvents(first)[0]!.sequence).toBe(1440);
  expect(second).toContain("DTSTAMP:20260102T000000Z");
});

test("a moved class or exam keeps its UID, and a revision raises its sequence", () => {
  const moved = ics([lesson("Maths", { day: "Friday", revision: 2 })], {
    exams: [{ ...exam, date: "2026-05-12" }],
  });
  expect(uids(moved)).toEqual(uids(ics([maths], { exams: [exam] })));
  expect(icsEvents(moved)[0]?.sequence).toBe(2);
});

test("another batch, and a paper that is listed twice, get UIDs of their own", () => {
  const all = [
    ...uids(ics([maths], { exams: [exam, { ...exam, start: "14:30" }] })),
    ...uids(ics([maths], { scope: "other" })),
  ];
  expect(new Set(all).size).toBe(4);
});

test("an exam and a dated event after the last day of classes are kept", () => {
  const events = [
    ownEvent("Train", { kind: "once", date: "2026-05-24" }),
    ownEvent("Rent", { kind: "monthly", date: "2026-06-01" }),
  ];
  expect(expandIcs(ics(events, { exams: [exam] }))).toEqual([
    "2026-05-11T04:30:00.000Z 2026-05-11T05:30:00.000Z Exam: Maths",
    "2026-05-24T12:30:00.000Z 2026-05-24T13:30:00.000Z Train",
    "2026-06-01T12:30:00.000Z 2026-06-01T13:30:00.000Z Rent",
  ]);
});

test("an exam has my room, seat and note", () => {
  const [event] = icsEvents(ics([], { exams: [{ ...exam, room: "G4", seat: "17", note: "Calculator" }] }));
  expect(event.location).toBe("G4 · Seat 17");
  expect(event.description).toContain("Calculator");
});

test("a weekly event of my own goes on through the finals, and a class does not", () => {
  const finals = { name: "End-semester exams", kind: "exams", from: "2026-05-11", to: "2026-05-23" };
  const gym = ownEvent("Gym", { kind: "weekly", days: ["Monday"] });
  const held = expandIcs(ics([maths, gym], { dates: { ...TERM, closures: [finals] } }));
  expect(held.filter((each) => each > TERM.lastDay)).toEqual([
    "2026-05-11T12:30:00.000Z 2026-05-11T13:30:00.000Z Gym",
    "2026-05-18T12:30:00.000Z 2026-05-18T13:30:00.000Z Gym",
  ]);
});

test("an exam far beyond the term is kept, and my weekly event does not run on to it", () => {
  const gym = ownEvent("Gym", { kind: "weekly", days: ["Monday"] });
  const held = expandIcs(ics([gym], { exams: [{ ...exam, date: "2027-05-11" }] }));
  expect(held.filter((each) => each > TERM.lastDay)).toEqual([expect.stringMatching(/^2027-05-11.*Exam/)]);
});

test("a feed's events have no class, which Google would show as Busy", () => {
  expect(ics([maths], {}, { feed: true })).not.toMatch(/^CLASS/m);
});

test("every event is private, and has a reminder only when asked", () => {
  const text = ics([maths], { exams: [exam] }, { reminder: 10 });
  expect(text.match(/^CLASS:PRIVATE|^TRIGGER:-PT10M/gm)).toHaveLength(4);
  expect(ics([maths])).not.toContain("VALARM");
});

test("a group that is not chosen yet is marked and tentative", () => {
  const text = ics([lesson("Maths", { type: "T", undecided: "choice" })]);
  expect(text).toContain("SUMMARY:Maths (Tutorial) · Group not chosen\r\n");
  expect(text).toContain("STATUS:TENTATIVE");
});

test("any text stays text, in lines of at most 75 octets", () => {
  const text = fc.oneof(
    fc.string({ unit: "grapheme", minLength: 1, maxLength: 80, size: "max" }),
    fc.constant("a;b,c\\d\nEND:VEVENT"),
  );
  fc.assert(
    fc.property(text, (name) => {
      const file = ics([ownEvent(name, { kind: "daily" }, { note: "bell\u0007\r" })], {}, { name });
      expect(icsEvents(file).map(({ summary }) => summary)).toEqual([name]);
      expect(
        file.split("\r\n").filter((line) => Buffer.byteLength(line) > 75 || /\p{Cc}/u.test(line)),
      ).toEqual([]);
    }),
  );
});

test("an empty feed is still a calendar", () => {
  expect(ics([], {}, { feed: true })).toMatch(
    /REFRESH-INTERVAL;VALUE=DURATION:PT6H\r\n.*END:VTIMEZONE\r\nEND:VCALENDAR\r\n$/s,
  );
});
