import { expect, test } from "vitest";
import { buildDirectory, findListing } from "@/lib/directory/directory";
import { campusOn, usualDay, whereaboutsOf } from "@/lib/directory/on-date";
import { catalogOf } from "@/tests/support/catalogs";
import { klass } from "@/tests/support/classes";
import { TERM } from "@/tests/support/dated-fixtures";

const sheetOf = (label, classes) => ({ id: label, label, catalog: catalogOf(classes) });
const taught = (slot, room) => klass("Maths", slot, { room, teachers: ["ABC"] });
const SHEETS = [
  sheetOf("Year 1", [
    taught("Monday 11:00", "LT3"),
    taught("Monday 12:00", "G9"),
    taught("Monday 13:00", "CL01"),
  ]),
  sheetOf("BCA year 1", [klass("Law", "Monday 09:00", { room: "LT3" })]),
];
const find = (kind, id) => findListing(buildDirectory(SHEETS), kind, id);
const on = (date, datesOf = () => TERM) => campusOn(SHEETS, "EVEN26", datesOf, date);

test("a teacher is in a room until that class ends, and then in the next", () => {
  expect(whereaboutsOf(find("teacher", "ABC"), on("2026-01-19"), "11:10")).toMatchObject({
    on: [{ room: "LT3" }],
    until: "11:50",
    next: { room: "G9", start: "12:00" },
  });
});

test.each([
  ["2026-01-26", /Republic Day/],
  ["2026-03-02", /Spring break/],
])("on %s no one is in class, and no room is offered", (date, why) => {
  const states = [find("teacher", "ABC"), find("room", "LT3")].map(
    (each) => whereaboutsOf(each, on(date), "11:10").state,
  );
  expect([states, on(date).closed]).toEqual([["closed", "closed"], expect.stringMatching(why)]);
});

test("a day that follows another's timetable has that day's classes", () => {
  const notices = [{ from: "2026-01-24", to: "2026-01-24", kind: "follows", follows: "Monday", note: "" }];
  const day = on("2026-01-24", () => ({ ...TERM, notices }));
  expect(day.remarks).toEqual(["Monday's timetable"]);
  expect(whereaboutsOf(find("room", "G9"), day, "11:10")).toMatchObject({ state: "free", until: "12:00" });
});

test("one programme is taught through another's exams", () => {
  const closures = [{ name: "T1", kind: "exams", from: "2026-01-19", to: "2026-01-24" }];
  const day = on("2026-01-19", ({ id }) => (id === "Year 1" ? { ...TERM, closures } : TERM));
  const states = ["09:10", "11:10"].map((time) => whereaboutsOf(find("room", "LT3"), day, time).state);
  expect([states, day.hasExams]).toEqual([["busy", "free"], true]);
  expect(day.remarks).toEqual([expect.stringMatching(/^T1.*: no classes for Year 1$/)]);
});

function statesOf(real, once, slot) {
  const sheets = [
    sheetOf("Year 1", [
      taught("Monday 09:00", real),
      taught("Friday 09:00", real),
      klass("Law", slot, { room: once }),
    ]),
  ];
  const stateOf = (name, time) =>
    whereaboutsOf(findListing(buildDirectory(sheets), "room", name), usualDay(sheets, "Monday"), time).state;
  return [stateOf(once, "15:00"), stateOf(real, "10:10")];
}

test.each([
  ["QQ1", "QQI"],
  ["XS17", "S17"],
  ["XR307", "XS307"],
])("beside a busy %s, %s is never free, and its class puts the real room in doubt", (real, once) => {
  expect(statesOf(real, once, "Monday 10:00")).toEqual(["slip", "perhaps"]);
});

test("a room that has a class while its likeness has another is real", () => {
  expect(statesOf("QQ6", "Q6", "Monday 09:00")).toEqual(["free", "free"]);
});

test.each([
  ["XC421", "XLL421", "perhaps"],
  ["256", "256C", "perhaps"],
  ["KNOTINFO", "Knotinformatics Lab", "perhaps"],
  ["XC421", "XC422", "free"],
  ["ACL", "BCL", "free"],
])("while %s or %s has a class, the other is %s", (one, other, state) => {
  const classes = ["Monday", "Friday"].flatMap((day) => [
    taught(`${day} 09:00`, one),
    taught(`${day} 11:00`, other),
  ]);
  const sheets = [sheetOf("Year 1", classes)];
  const stateOf = (name, time) =>
    whereaboutsOf(findListing(buildDirectory(sheets), "room", name), usualDay(sheets, "Monday"), time).state;
  expect([stateOf(one, "11:10"), stateOf(other, "09:10")]).toEqual([state, state]);
});

test("a class takes its room only between its own dates", () => {
  const dated = { ...taught("Monday 09:00", "G9"), firstDate: "2026-01-19", lastDate: "2026-01-19" };
  const sheets = [sheetOf("Year 1", [dated])];
  const room = findListing(buildDirectory(sheets), "room", "G9");
  const stateOn = (date) =>
    whereaboutsOf(
      room,
      campusOn(sheets, "EVEN26", () => TERM, date),
      "09:10",
    ).state;
  expect(["2026-01-12", "2026-01-19", "2026-02-02"].map(stateOn)).toEqual(["free", "busy", "free"]);
});
