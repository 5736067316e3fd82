import { expect, test } from "vitest";
import {
  datesOfSheet,
  knownDates,
  noticesOn,
  remarksOn,
  timetableDayOn,
  whyNoClasses,
} from "@/lib/schedule/calendar/term-dates";
import { addDates } from "@/lib/terms/judge/add-dates";

const dates = {
  firstDay: "2026-01-02",
  firstYearsFirstDay: null,
  lastDay: "2026-05-08",
  closures: [],
  events: [],
};
const on = (date, more) => ({ from: date, to: date, note: "", ...more });
const notices = [
  on("2026-01-17", { kind: "follows", follows: "Friday", audience: { label: "62", campus: "62" } }),
  on("2026-01-17", { kind: "follows", follows: "Monday" }),
  on("2026-01-20", { kind: "holiday", note: "Polling day", audience: { label: "128", campus: "128" } }),
  on("2026-01-21", { kind: "notice", note: "Bring your ID card" }),
];
const of = (campus, calendar = dates) =>
  datesOfSheet({ dates: calendar, exams: [], notices }, { campus, year: 2 });

test("a notice's holiday cancels classes for its audience alone, and a few words cancel none", () => {
  expect(whyNoClasses(of("128"), "2026-01-20")).toBe("Polling day");
  expect(whyNoClasses(of("62"), "2026-01-20")).toBeNull();
  expect(whyNoClasses(of("62"), "2026-01-21")).toBeNull();
  expect(noticesOn(of("62"), "2026-01-21").map(({ note }) => note)).toEqual(["Bring your ID card"]);
});

test("a sheet's own day swap holds over everyone's", () => {
  expect(timetableDayOn(of("128"), "2026-01-17")).toBe("Monday");
  expect(timetableDayOn(of("62"), "2026-01-17")).toBe("Friday");
  expect(timetableDayOn(of("62"), "2026-01-24")).toBe("Saturday");
});

test("notices hold in a term with no calendar, which gains no first or last day by them", () => {
  const only = of("128", null);
  expect(whyNoClasses(only, "2026-01-20")).toBe("Polling day");
  expect(whyNoClasses(only, "2026-07-20")).toBeNull();
  expect(knownDates(only)).toBeNull();
});

test("of a swap and a closed day, the later notice holds, and the import says so", () => {
  const closures = [{ kind: "exams", name: "T1", from: "2026-02-09", to: "2026-02-14" }];
  const swap = on("2026-02-10", { kind: "follows", follows: "Thursday" });
  const holiday = { from: "2026-02-10", to: "2026-02-11", kind: "holiday", note: "Rain" };
  const publish = (known, notice) => addDates(known, [{ dates: null, exams: [], notices: [notice] }]);
  const day = ({ calendar }) => {
    const mine = datesOfSheet(calendar, { campus: "62", year: 2 });
    return [whyNoClasses(mine, "2026-02-10"), remarksOn(mine, "2026-02-10")];
  };
  const swapped = publish({ dates: { ...dates, closures }, exams: [] }, swap);
  expect(day(swapped)).toEqual([null, ["Thursday's timetable"]]);
  expect(swapped.changes.overruled).toEqual([
    "10 Feb 2026 · Thursday's timetable holds, so there are classes in spite of T1",
  ]);
  const closed = publish(swapped.calendar, holiday);
  expect(day(closed)).toEqual(["Rain", []]);
  expect(closed.changes.overruled).toEqual([
    "10–11 Feb 2026 · Holiday: Rain holds, and not the earlier 10 Feb 2026 · Thursday's timetable",
  ]);
  expect(day(publish(publish({ dates, exams: [] }, holiday).calendar, swap))).toEqual([
    null,
    ["Thursday's timetable"],
  ]);
});
