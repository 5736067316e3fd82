import { expect, test } from "vitest";
import { toCsv } from "@/lib/export/csv";
import { singleDates } from "@/lib/export/week-layout";
import { NO_EDITS } from "@/lib/model/edits";
import { describeChange, nameOfChange, wordOnChange } from "@/lib/schedule/calendar/describe";
import { expand } from "@/lib/schedule/calendar/expand";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import {
  alteration,
  cancellation,
  entryOfChange,
  extraClass,
  saveDateChange,
} from "@/lib/schedule/edits/change-date";
import { changeClass } from "@/lib/schedule/edits/make-edits";
import { entriesOfTerm } from "@/lib/schedule/edits/term-entries";
import { klass } from "@/tests/support/classes";
import { ownEvent, TERM } from "@/tests/support/dated-fixtures";

const maths = klass("Maths", "Wednesday 09:00", { uid: "m", batches: ["B3"] });
const WEEK = [maths];
const entriesOf = (edits, week = WEEK) => applyEdits(week, edits).entries;
const on = (date, edits = NO_EDITS) => expand(entriesOf(edits), TERM, date, date)[0];
const withChange = (change, edits = NO_EDITS) => saveDateChange(edits, change);
const altered = (entry, fields) => alteration(entry, entriesOf(NO_EDITS)[0], WEEK, { ...entry, ...fields });
const told = (entries, from = "2026-01-12", to = "2026-01-22", dates = TERM) =>
  expand(entries, dates, from, to).map((item) =>
    [item.date.slice(5), item.start, item.room, wordOnChange(item) ?? item.cancelled]
      .filter(Boolean)
      .join(" "),
  );

const cancelled = cancellation(on("2026-01-14"), WEEK);
const moved = altered(on("2026-01-14"), { date: "2026-01-17", start: "11:00", end: "11:50" });
const inG9 = altered(on("2026-01-14"), { room: "G9" });
const extra = extraClass("x", entriesOf(NO_EDITS)[0], WEEK, {
  ...entriesOf(NO_EDITS)[0],
  date: "2026-01-26",
  start: "14:00",
  end: "14:50",
  room: "G2",
  note: "",
});

test("cancelling the lecture of 14 January leaves every other week's", () => {
  expect(told(entriesOf(withChange(cancelled)))).toEqual(["01-14 09:00 G1 Cancelled", "01-21 09:00 G1"]);
});

test("a moved class leaves word where it was, and keeps its id", () => {
  const edits = withChange(moved);
  expect(told(entriesOf(edits))).toEqual([
    "01-14 09:00 G1 Moved to Sat 17 Jan",
    "01-17 11:00 G1 Moved from Wed 14 Jan",
    "01-21 09:00 G1",
  ]);
  expect(on("2026-01-17", edits).id).toBe(on("2026-01-14").id);
});

test("a class that is moved back to where it was keeps no change", () => {
  const edits = withChange(moved);
  const back = altered(on("2026-01-17", edits), { date: "2026-01-14", start: "09:00", end: "09:50" });
  expect(withChange(back, edits)).toEqual(NO_EDITS);
});

test("a date's room lies over the weekly edit, whose time comes through", () => {
  const edits = changeClass(withChange(inG9), WEEK, maths, {
    fields: { start: "10:00", end: "10:50", room: "G5" },
  });
  expect(told(entriesOf(edits))).toEqual(["01-14 10:00 G9 New room, this date only", "01-21 10:00 G5"]);
});

test("a holiday cancels a class in another room, but not one that was moved off it, nor an extra one", () => {
  const dates = {
    ...TERM,
    notices: [{ kind: "holiday", from: "2026-01-14", to: "2026-01-14", note: "Fog" }],
  };
  const held = (change) =>
    expand(entriesOf(withChange(change)), dates, "2026-01-14", "2026-01-27").flatMap((item) =>
      item.cancelled ? [] : item.date,
    );
  expect([inG9, moved, extra].map(held)).toEqual([
    ["2026-01-21"],
    ["2026-01-17", "2026-01-21"],
    ["2026-01-21", "2026-01-26"],
  ]);
});

test("a day that follows Wednesday has Wednesday's classes, and my own events of its real weekday", () => {
  const dates = {
    ...TERM,
    notices: [{ kind: "follows", follows: "Wednesday", from: "2026-01-17", to: "2026-01-17", note: "" }],
  };
  const entries = [
    ...entriesOf(NO_EDITS, [maths, klass("Art", "Saturday 09:00")]),
    ownEvent("Gym", { kind: "weekly", days: ["Saturday"] }),
    ownEvent("Club", { kind: "weekly", days: ["Wednesday"] }),
  ];
  expect(expand(entries, dates, "2026-01-17", "2026-01-17")).toMatchObject([
    { name: "Maths", day: "Saturday" },
    { name: "Gym" },
  ]);
});

test("a change outlives a revision of the class's hour, also in a file that gives it another uid", () => {
  for (const uid of ["m", "other"]) {
    const revised = [klass("Maths", "Wednesday 12:00", { uid })];
    expect(told(entriesOf(withChange(cancelled), revised))).toEqual([
      "01-14 12:00 G1 Cancelled",
      "01-21 12:00 G1",
    ]);
  }
});

test("a revision that takes the class off that date cancels no other, and leaves a moved one where it was put", () => {
  const revised = [klass("Maths", "Thursday 09:00", { uid: "m" })];
  const entries = entriesOf(withChange(cancelled), revised);
  expect(told(entries)).toEqual(["01-15 09:00 G1", "01-22 09:00 G1"]);
  expect(entryOfChange(cancelled, entries, TERM)).toBeUndefined();
  expect(told(entriesOf(withChange(moved), revised))).toContain("01-17 11:00 G1 Moved from Wed 14 Jan");
});

test("dates before a revision keep their classes and their changes", () => {
  const revisions = [
    { date: null, classes: WEEK },
    { date: "2026-01-20", classes: [klass("Maths", "Thursday 10:00", { uid: "m", room: "G7" })] },
  ];
  expect(told(entriesOfTerm(revisions, withChange(cancelled)), "2026-01-05")).toEqual([
    "01-07 09:00 G1",
    "01-14 09:00 G1 Cancelled",
    "01-22 10:00 G7",
  ]);
});

test("the CSV has the changed dates after the usual week", () => {
  const rows = toCsv(entriesOf(withChange(extra, withChange(cancelled))))
    .trim()
    .split("\r\n");
  expect(rows.slice(2)).toEqual([
    expect.stringMatching(/Wednesday.*14 Jan 2026.*Cancelled/),
    expect.stringMatching(/Monday.*G2.*26 Jan 2026.*Extra class/),
  ]);
});

test("a class that is moved and then cancelled says so on both dates", () => {
  const there = expand(entriesOf(withChange(moved)), TERM, "2026-01-17", "2026-01-17")[0];
  const change = cancellation(there, WEEK);
  const entries = entriesOf(withChange(change, withChange(moved)));
  expect(told(entries)).toEqual([
    "01-14 09:00 G1 Moved to Sat 17 Jan, then cancelled",
    "01-17 11:00 G1 Moved from Wed 14 Jan, then cancelled",
    "01-21 09:00 G1",
  ]);
  expect(`${nameOfChange(change)}: ${describeChange(change, 12)}`).toBe(
    "Maths (lecture), Wed 14 Jan: Moved to Sat 17 Jan, then cancelled",
  );
  expect(singleDates(entries, TERM).map(({ isOff }) => isOff)).toEqual([true, true]);
});
