import fc from "fast-check";
import { expect, test } from "vitest";
import { bytesOf, cellsOf, layoutOf } from "./cells";

const CSV = 'Title\n,9-9.50,10-10.50\nMON,"LA1,A2(CS101)–G1",Café\n';
const LAYOUT = ["0,0 Title", "1,1 9-9.50", "1,2 10-10.50", "2,0 MON", "2,1 LA1,A2(CS101)–G1", "2,2 Café"];
const unquoted = (delimiter: string) =>
  ["Title\n", "9-9.50", "10-10.50\nMON", "LA1,A2(CS101)–G1", "Café\n"].join(delimiter);

test.each([
  ["plain UTF-8", bytesOf(CSV)],
  ["a byte order mark", bytesOf(`\ufeff${CSV}`)],
  ["Windows line ends", bytesOf(CSV.replaceAll("\n", "\r\n"))],
  ["old Mac line ends", bytesOf(CSV.replaceAll("\n", "\r"))],
  ["mixed line ends", bytesOf(CSV.replace("\n", "\r\n"))],
  ["UTF-16", Buffer.from(`\ufeff${CSV}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${CSV}`, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(CSV.replace("–", "\x96"), "latin1")],
  ["semicolons", bytesOf(unquoted(";"))],
  ["tabs", bytesOf(unquoted("\t"))],
  ["bars", bytesOf(unquoted("|"))],
  ["Excel's sep= line", bytesOf(`sep=;\n${unquoted(";")}`)],
])("a CSV with %s gives the same cells", async (_, bytes) => {
  expect(await layoutOf(bytes)).toEqual(LAYOUT);
});

test("blank lines count as rows, so that addresses match the spreadsheet's", async () => {
  expect(await layoutOf(bytesOf('a\n\n"b\nc"\nd'))).toEqual(["0,0 a", "2,0 b\nc", "3,0 d"]);
});

test("an unclosed quote is refused with its row, not allowed to swallow the rest", async () => {
  await expect(cellsOf(bytesOf('a,b\nc,"d\ne,f\n'))).rejects.toThrow(
    "Row 2 of this CSV has a quotation mark",
  );
});

test("any quoted text reads back unchanged", async () => {
  const text = fc.string({ unit: fc.constantFrom(...'a,;|\t"\n क😀') }).map((rest) => `x${rest}`);
  await fc.assert(
    fc.asyncProperty(fc.array(text, { minLength: 1 }), async (texts) => {
      const csv = texts.map((field) => `"${field.replaceAll('"', '""')}"`).join(",");
      expect((await cellsOf(bytesOf(csv))).map((cell) => cell.text)).toEqual(texts);
    }),
  );
});

test("a stray control character does not make a CSV binary", async () => {
  expect(await layoutOf(bytesOf(`${CSV}a\0b`))).toEqual([...LAYOUT, "3,0 a\0b"]);
});

test("UTF-16 without its byte order mark is refused, with the way out", async () => {
  await expect(cellsOf(Buffer.from(CSV, "utf16le"))).rejects.toThrow("save it again as UTF-8");
});
