import fc from "fast-check";
import { createLoader, createSerializer } from "nuqs/server";
import { expect, test } from "vitest";
import { linkParsers } from "@/context/use-address-bar";
import { findBatch, nearestBatches } from "@/lib/model/batches";
import { checkLink, EMPTY_LINK, linkKey, linkQuery, parseLink } from "@/lib/model/link";
import { anyText } from "@/tests/support/classes";

const parse = (query) => parseLink(new URLSearchParams(query));

test("a plain link is short and readable", () => {
  const link = {
    ...EMPTY_LINK,
    term: "EVEN26",
    campus: "62",
    year: 2,
    batch: "B3",
    selectedSubjects: ["CS211", "HS212"],
  };
  expect(linkQuery(link)).toBe("?term=EVEN26&campus=62&year=2&batch=B3&selectedSubjects=CS211,HS212");
});

test("subjects come by comma or by repeated key", () => {
  expect(parse("selectedSubjects=A,B&selectedSubjects=c&selectedSubjects=").link.selectedSubjects).toEqual([
    "A",
    "B",
    "c",
  ]);
});

test("a bad value is named, and the good ones stay", () => {
  expect(parse("campus=62&year=2nd&batch=b+3")).toEqual({
    link: { ...EMPTY_LINK, campus: "62", batch: "B3" },
    problems: { year: "“2nd” is not a year, such as 2." },
  });
});

test("case and order do not make another link", () => {
  const keyOf = (query) => linkKey(parse(query).link);
  expect(keyOf("campus=bca&selectedSubjects=b,a")).toBe(keyOf("campus=BCA&selectedSubjects=A,B"));
  expect(keyOf("batch=A1")).not.toBe(keyOf("batch=A10"));
});

test("any text survives a URL, whether we or nuqs write it and read it", () => {
  fc.assert(
    fc.property(anyText, fc.array(anyText, { maxLength: 3 }), (sheet, list) => {
      const link = { ...EMPTY_LINK, sheet, selectedSubjects: list, sections: list };
      for (const query of [linkQuery(link), createSerializer(linkParsers)(link)]) {
        const { searchParams } = new URL(`http://localhost/${query}&end`);
        expect(parseLink(searchParams).link).toEqual(link);
        expect(checkLink(createLoader(linkParsers)(searchParams)).link).toEqual(link);
      }
    }),
  );
});

test.each([
  ["b3", ["B3"], "B3"],
  ["B-03", ["B3"], "B3"],
  ["A1", ["A10"], null],
  ["A5", ["A", "B1"], "A"],
  ["Z9", ["A", "B1"], null],
])("batch %s among %j is %s", (typed, batches, found) => {
  expect(findBatch(typed, batches)).toBe(found);
});

test("an unknown batch gets the nearest of its letter first", () => {
  expect(nearestBatches("B13", ["A13", "B1", "B12", "B14"], 3)).toEqual(["B12", "B14", "B1"]);
});
