import { expect, test } from "vitest";
import { findBookedAcross } from "@/lib/reading/check/booked-twice";
import { catalogOf } from "@/tests/support/catalogs";
import { klass } from "@/tests/support/classes";

const sheetOf = (id, subject, { campus = "62", name = "Dr. Alpha Sample", ...fields }) => ({
  id,
  label: id,
  campus,
  catalog: catalogOf([klass(subject, "Monday 09:00", { teachers: ["ABC"], ...fields })], {
    teachers: { ABC: name },
  }),
});
const across = (fields) =>
  findBookedAcross([
    sheetOf("first", "Optics", { cell: "B3" }),
    sheetOf("second", "Law", { cell: "D7", ...fields }),
  ]);

test.each([
  ["a room, by another programme", { campus: "BCA", room: "G 1", teachers: ["XYZ"] }, ["room"]],
  ["a teacher", { room: "G2" }, ["teacher"]],
  ["nothing, for two people of the same initials", { room: "G2", name: "Dr. Bravo Other" }, []],
  ["nothing, for one class that both sit in", {}, []],
  ["nothing, for the other sector's room", { campus: "128", teachers: ["XYZ"] }, []],
  ["nothing, for the next hour", { room: "G2", start: "10:00", end: "10:50" }, []],
])("booked twice across sheets: %s", (_, fields, kinds) => {
  expect([...across(fields).values()].map((problems) => problems.map(({ kind }) => kind))).toEqual([
    kinds,
    kinds,
  ]);
});

test("each sheet's problem has its own cell, and names the other's", () => {
  expect(across({ room: "G2" }).get("second")).toMatchObject([
    {
      cells: ["D7"],
      other: { sheet: "first", cells: ["B3"] },
      why: expect.stringContaining("in first, cell B3"),
    },
  ]);
});
