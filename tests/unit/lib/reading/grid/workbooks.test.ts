import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openSheets } from "@/lib/reading/grid/open";
import { workbook, workbookParts, zip } from "@/tests/support/workbook";
import { cellsOf, layoutOf } from "./cells";

// Longer than a record of .xls, and of two widths of character.
const LONG = "class ".repeat(1500) + "कक्षा".repeat(1000);

const FEATURES = workbook(
  {
    name: "R&D",
    rows: [
      [9, 13.5, 15, 18],
      [
        { text: "MON", rowSpan: 2 },
        { text: "lab", colSpan: 3 },
      ],
      [
        "",
        { text: "gone", struck: true },
        { text: ["room ", "G1", " G2"] },
        { text: ["(", "gone too", ")"] },
      ],
      [LONG, "two\nlines"],
    ],
  },
  { name: "Old", hidden: true, rows: [["stale"]] },
);

describe.each([
  [".xlsx", FEATURES],
  // FEATURES, as converted by LibreOffice.
  [".xls", readFileSync("tests/fixtures/features.xls")],
])("%s", (_, bytes) => {
  const row = async (at: number) => (await cellsOf(bytes)).filter((cell) => cell.row === at);

  test("sheets keep their names, and say if they are hidden", async () => {
    const sheets = await openSheets(bytes);
    expect(sheets.map(({ name, hidden }) => [name, hidden])).toEqual([
      ["R&D", false],
      ["Old", true],
    ]);
  });

  test("a time that is stored as a number reads as it is shown", async () => {
    expect((await row(0)).map(({ text }) => text)).toEqual(["9:00", "13:30", "15:00", "18:00"]);
  });

  test("a merged range is its top-left cell, with spans", async () => {
    expect(await row(1)).toEqual([
      { row: 1, col: 0, rowSpan: 2, text: "MON" },
      { row: 1, col: 1, colSpan: 3, text: "lab" },
    ]);
  });

  test("a struck part is set aside, and a cell with only brackets left is struck whole", async () => {
    expect(await row(2)).toEqual([
      { row: 2, col: 1, text: "gone", struck: true },
      { row: 2, col: 2, text: "room  G2", struckText: "G1" },
      { row: 2, col: 3, text: "(gone too)", struck: true },
    ]);
  });

  test("long texts and line breaks are whole", async () => {
    expect((await row(3)).map(({ text }) => text)).toEqual([LONG, "two\nlines"]);
  });

  test("cut off anywhere, it is refused or still whole, never read in part", async () => {
    const whole = await openSheets(bytes);
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 8, max: bytes.length - 1 }), async (length) => {
        const outcome = await openSheets(bytes.subarray(0, length)).catch((error) => error.message);
        expect([whole, "This workbook is damaged or was cut off. Download it again."]).toContainEqual(
          outcome,
        );
      }),
    );
  });
});

const withSheet = (xml: string) => zip({ ...workbookParts({ rows: [["shared"]] }), "xl/sheet0.xml": xml });
const withRows = (rows: string) => withSheet(`<worksheet><sheetData>${rows}</sheetData></worksheet>`);

test("inline texts, formula results and escapes are read, and pronunciations are not", async () => {
  const bytes = withRows(`<row r="1">
    <c r="A1" t="inlineStr"><is><t>a_x000D_b &amp; &#128512;</t><rPh><t>aside</t></rPh></is></c>
    <c r="B1" t="str"><f>A1&amp;"x"</f><v>result</v></c>
    <c r="AA1"><v>148</v></c></row>`);
  expect(await layoutOf(bytes)).toEqual(["0,0 a\rb & 😀", "0,1 result", "0,26 148"]);
});

test("rows and cells without an address follow the one before", async () => {
  const cell = `<c t="s"><v>0</v></c>`;
  const bytes = withRows(`<row/><row><c/>${cell}<c r="E2"/>${cell}</row>`);
  expect(await layoutOf(bytes)).toEqual(["1,1 shared", "1,5 shared"]);
});

test("tags may have a namespace prefix", async () => {
  const bytes = withSheet(
    `<x:worksheet xmlns:x="x"><x:row><x:c t="s"><x:v>0</x:v></x:c></x:row></x:worksheet>`,
  );
  expect(await layoutOf(bytes)).toEqual(["0,0 shared"]);
});

test("a million empty rows are ordinary", async () => {
  const bytes = withRows(
    `${'<row ht="15"/>'.repeat(1_000_000)}<row><c r="XFD1000001" t="s"><v>0</v></c></row>`,
  );
  expect(await layoutOf(bytes)).toEqual(["1000000,16383 shared"]);
});

test("a sheet whose XML stops midway is damaged, not shorter", async () => {
  const bytes = withSheet(`<worksheet><sheetData><row><c t="s"><v>0</v></c></row>`);
  await expect(openSheets(bytes)).rejects.toThrow("damaged or was cut off");
});

test("a sheet without a single merge, as saved from a CSV, cannot say how wide a cell is", async () => {
  const sheets = await openSheets(workbook({ rows: [["lab"]] }, { rows: [[{ text: "lab", colSpan: 2 }]] }));
  expect(sheets.map(({ hasMerges }) => hasMerges)).toEqual([false, true]);
});
