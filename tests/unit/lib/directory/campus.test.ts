import { expect, test } from "vitest";
import { chooseScope, labelOfSheet, lackingSheets, sheetsOfScope } from "@/lib/directory/campus";
import { sheetRefs } from "@/lib/schedule/week/find-sheet";

const termOf = (id, ...places) => ({
  id,
  sample: id === "SAMPLE",
  sheets: places.map((place) => ({
    campus: place.split("-")[0],
    year: Number(place.split("-")[1]),
    sheet: "",
  })),
});
const REFS = sheetRefs([
  termOf("SAMPLE", "62-1"),
  termOf("EVEN26", "62-1", "BCA-1", "62-2", "128-1"),
  termOf("ODD26", "62-1", "BCA-1", "BCA-2", "MCA-1"),
]);
const EVEN_62 = { in: "EVEN26", at: "62" };

test("programmes that share a sector's buildings are one campus, which knows what it lacks", () => {
  const here = sheetsOfScope(REFS, EVEN_62);
  expect(here.map((ref) => labelOfSheet(ref, here))).toEqual(["Year 1", "Year 2", "BCA year 1"]);
  expect(lackingSheets(REFS, EVEN_62)).toEqual(["B.Tech years 3, 4", "BCA year 2", "MCA"]);
  expect(lackingSheets(REFS, { in: "EVEN26", at: "128" })).toEqual(["B.Tech years 2, 3, 4"]);
});

test.each([
  ["a new visitor has the term that holds the date", {}, {}, "2026-04-14", EVEN_62],
  ["and later the next", {}, {}, "2026-09-14", { in: "ODD26", at: "62" }],
  [
    "a student has their own",
    {},
    { term: "EVEN26", campus: "128" },
    "2026-09-14",
    { in: "EVEN26", at: "128" },
  ],
  ["a programme in a URL stands for its sector", { at: "bca" }, {}, "2026-04-14", EVEN_62],
])("%s", (_, asked, mine, date, scope) => {
  const chosen = chooseScope(
    REFS,
    { in: null, at: null, ...asked },
    { term: null, campus: null, ...mine },
    date,
  );
  expect(chosen).toEqual(scope);
});
