import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeCorrections, encodeCorrections } from "@/lib/reading/documents/corrections-file";
import { decodeText } from "@/lib/reading/grid/text";
import { mergeCorrections } from "@/lib/schedule/revisions/corrections";

const sheet = { term: "EVEN26", campus: "62", year: 2 };

test("any text comes back unchanged", () => {
  const text = fc.string({ unit: "grapheme" });
  fc.assert(
    fc.property(fc.array(fc.record({ text, replacement: text })), (corrections) => {
      expect(decodeCorrections(encodeCorrections({ ...sheet, corrections }))).toEqual({
        ...sheet,
        corrections,
      });
    }),
  );
});

test("version 1 is read, also with a byte order mark", () => {
  const text = `\uFEFF{"format":"jiit-timetable-corrections","version":1,"term":"EVEN26","campus":"62","year":2,"corrections":[{"text":"a","replacement":"b"}]}`;
  expect(decodeCorrections(decodeText(Buffer.from(text)))).toEqual({
    ...sheet,
    corrections: [{ text: "a", replacement: "b" }],
  });
});

test.each([
  ['{"format":', "it is not JSON"],
  ["[]", "not a corrections file"],
  ['{"format":"jiit-timetable-corrections","version":3}', "newer version"],
  ['{"format":"jiit-timetable-corrections","version":1}', "damaged"],
])("%s is refused with its cause", (text, cause) => {
  expect(() => decodeCorrections(text)).toThrow(cause);
});

test("the later of two corrections of a cell stands", () => {
  const later = [{ text: "LA1 (X)", replacement: "new" }];
  expect(mergeCorrections([{ text: "LA1(X)", replacement: "old" }], later)).toEqual(later);
});
