import { expect, test } from "vitest";
import { agendaOf, NO_FILTER, passes, totalOf } from "@/lib/schedule/timeline/agenda";
import { lesson, ownEvent, TERM } from "@/tests/support/dated-fixtures";

const physics = lesson("Physics", { code: "PH101", teacherNames: ["Teacher Alpha"] });
const lab = lesson("Circuits", { type: "P", start: "15:00", end: "16:50", room: "CL 09" });
const gym = ownEvent("Gym", { kind: "daily" }, { start: "16:50", end: "17:50", note: "Bring shoes" });
const on = (date, entries, exams = []) => agendaOf(entries, TERM, exams, { from: date, to: date })[0].items;
const names = (items) => items.map(({ name }) => name);

test("a lab until 16:50 clashes with a lecture at 16:00, and not with an event at 16:50", () => {
  const items = on("2026-01-19", [lab, gym, lesson("Maths", { start: "16:00", end: "16:50" })]);
  expect(names(items.filter(({ clashes }) => clashes))).toEqual(["Circuits", "Maths"]);
});

test("an exam takes the place of classes that are not held, and clashes with one that is", () => {
  const exam = { code: "X1", name: "Finals", start: "09:00", end: null, matchedBy: "code" };
  const dayOf = (date) => on(date, [physics], [{ ...exam, date }]);
  expect(dayOf("2026-05-11")).toMatchObject([{ name: "Finals", clashes: false }]);
  expect(dayOf("2026-01-19")).toMatchObject([
    { name: "Physics", clashes: true },
    { name: "Finals", clashes: true },
  ]);
  expect(totalOf(dayOf("2026-05-11"))).toEqual({ count: 1, minutes: 0 });
});

test("totals leave out holidays and groups not yet chosen", () => {
  const entries = [physics, gym, lesson("Economics", { undecided: "HS212:T" })];
  expect(totalOf(on("2026-01-19", entries))).toEqual({ count: 2, minutes: 110 });
  expect(totalOf(on("2026-01-26", entries))).toEqual({ count: 1, minutes: 60 });
});

test.each([
  [{ q: " ALPHA  ph101" }, ["Physics"]],
  [{ q: "shoes" }, ["Gym"]],
  [{ q: ".*" }, []],
  [{ room: "cl09" }, ["Circuits"]],
  [{ type: ["L", "C"] }, ["Physics", "Gym"]],
  [{ type: ["L", "C"], color: ["rose"] }, ["Gym"]],
])("the filter %j leaves %j", (filter, left) => {
  const items = on("2026-01-19", [physics, lab, gym]);
  expect(names(items.filter((item) => passes(item, { ...NO_FILTER, ...filter })))).toEqual(left);
});

test("a holiday has my events and no classes, and so has a day outside the months of teaching", () => {
  expect(names(on("2026-01-26", [physics, gym]))).toEqual(["Gym"]);
  const taught = { from: "2026-07-01", to: "2026-11-30" };
  const dayOf = (date) => agendaOf([physics, gym], null, [], { from: date, to: date }, taught)[0].items;
  expect([names(dayOf("2026-11-30")), names(dayOf("2026-12-28"))]).toEqual([["Physics", "Gym"], ["Gym"]]);
});
