import { expect, test } from "vitest";
import { basketsOf } from "@/lib/planner/own-baskets";
import { catalogOf } from "@/tests/support/catalogs";
import { klass } from "@/tests/support/classes";

const CORE = [
  klass("99B11EC301", "Monday 09:00", { batches: ["E1"] }),
  klass("99B11CS301", "Monday 10:00", { batches: ["F1"] }),
];

/** Each elective is [code, slot, basket, the batches that it names]. */
function basketsFor(batch, electives) {
  const classes = electives.map(([code, slot, , batches = []]) =>
    klass(code, slot, { elective: true, batches }),
  );
  const offers = electives.map(([subjectId, , basket], at) => ({
    subjectId,
    role: "elective",
    basket,
    classIds: [classes[at].id],
    choices: [],
  }));
  const catalog = catalogOf([...CORE, ...classes], { batches: ["E1", "F1"] });
  return basketsOf({ catalog, plan: { batch, offers } }).map(({ name, standing }) => `${name}: ${standing}`);
}

test("of two departments' baskets that are open to all, a batch's own is that of its core subjects", () => {
  const electives = [
    ["99B12EC311", "Tuesday 09:00", "DE-1"],
    ["99B12CS311", "Tuesday 09:00", "DE-2"],
    ["99B12HS311", "Friday 09:00", "HSS"],
  ];
  expect(basketsFor("E1", electives)).toEqual(["DE-1: own", "DE-2: foreign", "HSS: own"]);
  expect(basketsFor("F1", electives)).toEqual(["DE-1: foreign", "DE-2: own", "HSS: own"]);
});

test("among open electives of many departments, another department's is open too", () => {
  const open = ["EC", "CS", "PH"].map((department) => [`99B12${department}311`, "Friday 09:00", "OE"]);
  expect(basketsFor("E1", open)).toEqual(["OE: own"]);
});

test("an elective under no heading is a basket of the batch that it names", () => {
  expect(basketsFor("F1", [["99B12CS311", "Tuesday 09:00", null, ["F1"]]])).toEqual([
    "Department elective: own",
  ]);
  expect(basketsFor("F1", [["99B12CS311", "Tuesday 09:00", null]])).toEqual(["Other electives: optional"]);
});
