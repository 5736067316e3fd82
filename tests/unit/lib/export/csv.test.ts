import Papa from "papaparse";
import { expect, test } from "vitest";
import { toCsv } from "@/lib/export/csv";
import { lesson, ownEvent } from "@/tests/support/dated-fixtures";

const rows = (text: string) => Papa.parse<string[]>(text, { skipEmptyLines: true }).data.slice(1);

test("clashes, open groups and dated events are all in the file, marked", () => {
  const entries = [
    lesson("Maths", { teacherNames: ["Teacher A", "Teacher B"] }),
    lesson('“कला”, "Art"', { type: "T", undecided: "choice" }),
    ownEvent("Trip", { kind: "once", date: "2026-01-26" }, { note: "two\nlines" }),
  ];
  expect(rows(toCsv(entries))).toEqual([
    [
      "Monday",
      "09:00",
      "09:50",
      "Maths",
      "XX101",
      "Lecture",
      "G1",
      "Teacher A, Teacher B",
      "Every Monday",
      "",
      "Clash",
    ],
    [
      "Monday",
      "09:00",
      "09:50",
      '“कला”, "Art"',
      "XX101",
      "Tutorial",
      "G1",
      "",
      "Every Monday",
      "",
      "Clash, Group not chosen",
    ],
    ["Monday", "18:00", "19:00", "Trip", "", "Event", "", "", "26 Jan 2026", "two\nlines", ""],
  ]);
});

test.each(["=1+1", "+1", "-1", "@SUM(A1)", "＝1+1", "\t1", "\n=1", " =1", "=1\n+1"])(
  "%j does not run as a formula",
  (name) => {
    expect(rows(toCsv([lesson(name)]))[0]?.[3]).toBe(`'${name}`);
  },
);
