import { expect, test } from "vitest";
import { halfYearOfTerm } from "@/lib/model/date";
import { papersLeft } from "@/lib/schedule/calendar/exams";
import { nowAndNext } from "@/lib/schedule/calendar/now-and-next";
import { lesson, ownEvent, TERM } from "@/tests/support/dated-fixtures";

const paper = (name, date, start = "10:00") => ({ code: "", name, date, start, end: null });
const exams = [{ ...paper("Optics", "2026-05-14"), room: "G4", seat: "17" }, paper("Logic", "2026-05-23")];
const at = (text) => ({ date: text.slice(0, 10), time: text.slice(11) });
const names = ({ current, next }) => [current, next].map((list) => list.map(({ name }) => name).join());

test("on an exam morning the paper is next, with my room and seat", () => {
  expect(nowAndNext([lesson("Maths")], TERM, at("2026-05-14 08:30"), { exams }).next).toMatchObject([
    { name: "Optics", start: "10:00", room: "G4 · Seat 17" },
  ]);
});

test("a paper with no end is under way an hour on, and is given none", () => {
  expect(nowAndNext([], TERM, at("2026-05-23 11:05"), { exams }).current).toMatchObject([
    { name: "Logic", end: null },
  ]);
  expect(names(nowAndNext([], TERM, at("2026-05-14 18:00"), { exams }))).toEqual(["", "Logic"]);
});

test("the last paper is left all through its day, and an earlier one gives way to the next", () => {
  const left = (text) => papersLeft(exams, at(text)).map(({ name }) => name);
  expect(["2026-05-14 11:05", "2026-05-14 18:00", "2026-05-23 18:00", "2026-05-24 00:00"].map(left)).toEqual([
    ["Optics", "Logic"],
    ["Logic"],
    ["Logic"],
    [],
  ]);
});

test("a term with no dates claims no class outside its half-year, and my own events go on", () => {
  const week = [lesson("Maths", { day: "Friday" }), ownEvent("Gym", { kind: "daily" })];
  const taught = halfYearOfTerm("EVEN26");
  expect(names(nowAndNext(week, null, at("2026-12-25 08:00"), { taught }))).toEqual(["", "Gym"]);
  expect(names(nowAndNext(week, null, at("2026-01-16 08:00"), { taught }))).toEqual(["", "Maths"]);
});
