import CFB from "cfb";
import { describe, expect, test } from "vitest";
import { openSheets } from "@/lib/reading/grid/open";
import { workbookParts, zip } from "@/tests/support/workbook";
import { cellsOf, layoutOf } from "./cells";

const PARTS = workbookParts({ rows: [["shared"]] });
const withSheet = (xml, parts = {}) =>
  zip({ ...PARTS, "xl/sheet0.xml": `<worksheet>${xml}</worksheet>`, ...parts });
const hiddenIn = async (bytes) =>
  (await cellsOf(bytes)).filter(({ hidden }) => hidden).map(({ text }) => text);

describe(".xlsx", () => {
  const cell = (address) => `<c r="${address}" t="str"><v>${address}</v></c>`;
  const row = (number, columns, attributes = "") =>
    `<row r="${number}" ${attributes}>${[...columns].map((column) => cell(column + number)).join("")}</row>`;

  test("cells in hidden rows and columns, and in those of no size, say so", async () => {
    const bytes = withSheet(
      `<cols><col min="1" max="1" hidden="0" width="9"/><col min="2" max="3" hidden="1"/><col min="5" max="5" width="0"/></cols>` +
        row(1, "ABCDE") +
        row(2, "A", 'hidden="true"') +
        row(3, "A", 'ht="0"') +
        row(4, "A", 'ht="15"'),
    );
    expect(await hiddenIn(bytes)).toEqual(["B1", "C1", "E1", "A2", "A3"]);
  });

  test("a merged cell is hidden only if none of it shows", async () => {
    const bytes = withSheet(
      `<cols><col min="3" max="3" hidden="1"/></cols>${row(1, "AB", 'hidden="1"')}<row r="2" hidden="1"/>${row(4, "C")}` +
        `<mergeCell ref="A1:A2"/><mergeCell ref="B1:B3"/><mergeCell ref="C4:D4"/>`,
    );
    expect(await hiddenIn(bytes)).toEqual(["A1"]);
  });

  test("a cell with both a value and an inline text keeps it to itself", async () => {
    const bytes = withSheet(`<row r="1">
      <c r="A1" t="inlineStr"><v>0</v><is><t>first</t></is></c>
      <c r="B1" t="s"><is><t>unused</t></is><v>0</v></c>
      <c r="C1"></c>
      <c r="D1" t="inlineStr"><is><t>last</t></is></c></row>`);
    expect(await layoutOf(bytes)).toEqual(["0,0 first", "0,1 shared", "0,3 last"]);
  });

  test.each([
    ["", "2026-05-11"],
    ['<workbookPr date1904="false"/>', "2026-05-11"],
    ['<workbookPr date1904="1"/><extLst><x15:workbookPr/></extLst>', "2030-05-12"],
  ])("with %j, day 46153 is %s, and times stay", async (setting, date) => {
    const bytes = withSheet(`<row><c><v>46153</v></c><c s="1"><v>0.375</v></c></row>`, {
      "xl/workbook.xml": PARTS["xl/workbook.xml"].replace("<sheets>", `${setting}<sheets>`),
      "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="yyyy-mm-dd"/></numFmts><cellXfs><xf numFmtId="164"/><xf numFmtId="20"/></cellXfs></styleSheet>`,
    });
    expect(await layoutOf(bytes)).toEqual([`0,0 ${date}`, "0,1 9:00"]);
  });

  test.each([
    ["xl/workbook2.xml", "xl/_rels/workbook2.xml.rels", ""],
    ["book.xml", "_rels/book.xml.rels", "xl/"],
    ["/main/book.xml", "main/_rels/book.xml.rels", "../xl/"],
  ])("the main part may be %s", async (main, relationships, way) => {
    const { "xl/workbook.xml": book, "xl/_rels/workbook.xml.rels": links, ...rest } = PARTS;
    const bytes = zip({
      ...rest,
      "_rels/.rels": rest["_rels/.rels"].replace("xl/workbook.xml", main),
      [main.replace(/^\//, "")]: book,
      [relationships]: links.replaceAll('Target="', `Target="${way}`),
    });
    expect(await layoutOf(bytes)).toEqual(["0,0 shared"]);
  });

  test("an Office file whose main part lists no sheets is refused", async () => {
    const links = PARTS["_rels/.rels"].replace("xl/workbook.xml", "drawing.xml");
    await expect(openSheets(zip({ "_rels/.rels": links, "drawing.xml": "<drawing/>" }))).rejects.toThrow(
      "not a workbook",
    );
  });
});

describe(".xls", () => {
  const words = (...values) => values.flatMap((value) => [value & 0xff, value >> 8]);
  const record = (type, bytes = []) => [...words(type, bytes.length), ...bytes];
  const [BEGIN, END] = [record(0x809, words(0x600, 0)), record(0x0a)];
  const label = (row, col, text) =>
    record(0x204, [...words(row, col, 0, text.length), 0, ...Buffer.from(text)]);

  /** One sheet of these records. Its only style is the built-in date, m/d/yy. */
  function xls(settings, ...records) {
    const tab = (start) => record(0x85, [...words(start, 0, 0), 1, 0, ...Buffer.from("S")]);
    const globals = (start) => [BEGIN, settings, record(0xe0, words(0, 14)), tab(start), END].flat();
    const container = CFB.utils.cfb_new();
    CFB.utils.cfb_add(container, "/Workbook", [globals(globals(0).length), BEGIN, ...records, END].flat());
    return Uint8Array.from(CFB.write(container, { type: "buffer" }));
  }

  test("cells in hidden rows and columns say so", async () => {
    const bytes = xls(
      [],
      record(0x7d, words(0, 0, 2000, 0, 0, 0)),
      record(0x7d, words(1, 2, 2000, 0, 1, 0)),
      record(0x208, words(0, 0, 4, 255, 0, 0, 0x100, 0)),
      record(0x208, words(1, 0, 4, 255, 0, 0, 0x120, 0)),
      ...["A1", "B1", "C1", "D1"].map((text, col) => label(0, col, text)),
      label(1, 0, "A2"),
    );
    expect(await hiddenIn(bytes)).toEqual(["B1", "C1", "A2"]);
  });

  test.each([
    [0, "11-05-2026"],
    [1, "12-05-2030"],
  ])("with the 1904 flag at %i, day 46153 is %s", async (flag, date) => {
    const day = record(0x203, [...words(0, 0, 0), ...new Uint8Array(Float64Array.of(46153).buffer)]);
    expect(await layoutOf(xls(record(0x22, words(flag)), day))).toEqual([`0,0 ${date}`]);
  });
});
