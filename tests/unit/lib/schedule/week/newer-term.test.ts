import { expect, test } from "vitest";
import { sheetRefs } from "@/lib/schedule/week/find-sheet";
import { nextTermsSheet } from "@/lib/schedule/week/newer-term";

function offer(term, year, published) {
  const terms = Object.entries(published).map(([id, years]) => ({
    id,
    sample: false,
    sheets: years.map((each) => ({ campus: "62", year: each })),
  }));
  const next = nextTermsSheet(
    { link: { term, campus: "62", year }, sample: term === "SAMPLE" },
    sheetRefs(terms),
  );
  return next && `${next.term.id} year ${next.sheet.year}`;
}

test.each([
  ["EVEN26", 1, { ODD26: [1] }, undefined],
  ["EVEN26", 1, { ODD26: [1, 2] }, "ODD26 year 2"],
  ["EVEN26", 4, { ODD26: [1, 2, 3, 4] }, undefined],
  ["ODD26", 2, { EVEN27: [2, 3] }, "EVEN27 year 2"],
  ["EVEN26", 1, { ODD26: [1, 2], EVEN27: [1, 2] }, "EVEN27 year 2"],
  ["SAMPLE", 2, { ODD26: [2, 3] }, "ODD26 year 2"],
])(
  "a student of %s, year %i, is offered their own next sheet alone, of %j",
  (term, year, published, expected) => {
    expect(offer(term, year, published)).toBe(expected);
  },
);
