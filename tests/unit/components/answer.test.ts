import fc from "fast-check";
import { expect, test } from "vitest";
import { answersAhead } from "@/components/cards/answer";
import { addDays } from "@/lib/model/date";
import { DAYS, toTime } from "@/lib/model/time";
import { todayAt } from "@/lib/schedule/calendar/today";
import { lesson, TERM } from "@/tests/support/dated-fixtures";

const termOf = (entries, fields = {}) => ({
  term: "EVEN26",
  dates: TERM,
  entries,
  exams: [],
  papers: [],
  ...fields,
});
const said = (answers) => answers.map(({ from, when, place }) => `${from.slice(8)} ${when}: ${place}`);
const FRIDAY = { date: "2026-01-23", time: "08:00" };
const WEEK = [
  lesson("Maths", { day: "Friday" }),
  lesson("Physics", { day: "Friday", start: "11:00", end: "11:50", room: "G2" }),
  lesson("English", { room: "G3" }),
  lesson("Drawing", { day: "Tuesday", room: "G4" }),
];

test("Friday's answers last over the weekend, and pass over Monday's holiday", () => {
  expect(said(answersAhead(termOf(WEEK), FRIDAY, "2026-01-31", 12))).toEqual([
    "23T08:00 Next: G1",
    "23T09:00 Now: G1",
    "23T09:16 Next: G2",
    "23T09:50 Next: G2",
    "23T11:00 Now: G2",
    "23T11:16 Now: G2",
    "23T11:50 Next · Tuesday: G4",
    "24T00:00 Next · Tuesday: G4",
    "25T00:00 Next · Tuesday: G4",
    "26T00:00 Next · tomorrow: G4",
  ]);
});

test("they stop at a class after the last day, and before a test week that has no date sheet", () => {
  const test = { name: "T1", kind: "exams", from: "2026-01-24", to: "2026-01-27" };
  for (const answers of [
    answersAhead(termOf(WEEK), FRIDAY, "2026-01-24", 12),
    answersAhead(termOf(WEEK, { dates: { ...TERM, closures: [test] } }), FRIDAY, "2026-01-31", 12),
  ])
    expect(answers.at(-1).until).toBe("2026-01-23T11:50");
});

test("at any minute, the stored answer has the room that the page leads with", () => {
  const slot = fc.tuple(
    fc.constantFrom(...DAYS),
    fc.integer({ min: 480, max: 700 }),
    fc.integer({ min: 5, max: 170 }),
  );
  const moment = fc.tuple(fc.nat(3), fc.integer({ min: 480, max: 900 }));
  fc.assert(
    fc.property(
      fc.array(slot, { minLength: 1, maxLength: 25 }),
      slot,
      fc.array(moment, { minLength: 10 }),
      (slots, [, sitting], moments) => {
        const entries = slots.map(([day, start, length], at) =>
          lesson(`S${at}`, { day, start: toTime(start), end: toTime(start + length), room: `R${at}` }),
        );
        const paper = {
          name: "Maths",
          code: "MA1",
          date: "2026-01-24",
          start: toTime(sitting),
          end: null,
          room: "LT1",
        };
        const my = termOf(entries, { papers: [paper] });
        const answers = answersAhead(my, FRIDAY, "2026-03-31", 24);
        for (const [days, minutes] of moments) {
          const now = { date: addDays(FRIDAY.date, days), time: toTime(minutes) };
          const { leadsWithNow, current, next } = todayAt(my, now);
          const { room, start } = (leadsWithNow ? current : next)[0];
          const minute = `${now.date}T${now.time}`;
          expect(answers.filter(({ from, until }) => from <= minute && minute < until)).toMatchObject([
            { place: room, time: start, when: expect.stringMatching(leadsWithNow ? /^Now/ : /^Next/) },
          ]);
        }
      },
    ),
  );
});

test.each([
  ["TR502", false],
  ["MODLAB", true],
])("the room %s is set smaller: %s", (room, isLong) => {
  const my = termOf([lesson("Maths", { day: "Friday", room })]);
  expect(answersAhead(my, FRIDAY, "2026-01-31", 12)[0]).toMatchObject({ place: room, isLong });
});
