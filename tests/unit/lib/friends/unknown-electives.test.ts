import { expect, test } from "vitest";
import { compareWeeks, unknownElectives } from "@/lib/friends/compare";
import { catalogOf } from "@/tests/support/catalogs";
import { klass } from "@/tests/support/classes";

const ELECTIVES = { H1: ["Monday 09:00", "Monday 14:00"], H2: ["Monday 09:00"] };
const classes = Object.entries(ELECTIVES).flatMap(([id, slots]) =>
  slots.map((slot) => klass(id, slot, { elective: true })),
);
const offers = Object.keys(ELECTIVES).map((subjectId) => ({
  subjectId,
  role: "elective",
  basket: "HSS",
  classIds: classes.filter((item) => item.subjectId === subjectId).map(({ id }) => id),
  choices: [],
}));

function mondayOf(picked) {
  const unknown = unknownElectives(
    { catalog: catalogOf(classes), plan: { batch: "B3", offers } },
    picked,
    [],
  );
  const { free, perhaps } = compareWeeks([{ place: "", week: [], unknown }]);
  const spans = (slots) =>
    slots.filter(({ day }) => day === "Monday").map(({ start, end }) => `${start}-${end}`);
  return { free: spans(free), perhaps: spans(perhaps) };
}

test("with no elective given, an hour is busy where all of a basket meets, and perhaps free where some does", () => {
  expect(mondayOf([])).toEqual({ free: ["09:50-14:00", "14:50-17:00"], perhaps: ["14:00-14:50"] });
});

test("once one is given, the rest of its basket takes no hour", () => {
  expect(mondayOf(["H2"])).toEqual({ free: ["09:00-17:00"], perhaps: [] });
});
