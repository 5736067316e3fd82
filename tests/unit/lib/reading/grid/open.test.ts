import { deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import CFB from "cfb";
import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { openSheets } from "@/lib/reading/grid/open";
import { workbook, workbookParts, zip } from "@/tests/support/workbook";
import { bytesOf, cellsOf } from "./cells";

const MB = 1024 * 1024;
const raw = (text: string) => Buffer.from(text, "latin1");

function officeFile(stream: string, content = "content") {
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, stream, raw(content));
  return CFB.write(container, { type: "buffer" });
}

test.each([
  ["an empty file", raw(""), "This file is empty"],
  ["a locked .xlsx", officeFile("EncryptedPackage"), "locked with a password"],
  ["a locked .xls", officeFile("Workbook", "\x09\x08\0\0\x2f\0\0\0"), "locked with a password"],
  ["an Excel 95 workbook", officeFile("Book"), "Excel 95"],
  ["a .doc", officeFile("WordDocument"), "Word document"],
  ["a .docx", zip({ "word/document.xml": "<w/>" }), "Word document"],
  ["an .rtf", raw("{\\rtf1 text}"), "Word document"],
  ["a .pptx", zip({ "ppt/presentation.xml": "<p/>" }), "PowerPoint"],
  ["an .xlsb", zip({ "xl/workbook.bin": "" }), ".xlsb"],
  ["an .ods", zip({ mimetype: "", "content.xml": "<o/>" }), "OpenDocument"],
  ["a ZIP of timetables", zip({ "first.xlsx": "" }), "Unpack it"],
  ["a .gz", gzipSync(raw("a,b")), "Unpack it"],
  ["a PNG", raw("\x89PNG\r\n\x1a\n"), "This is a picture"],
  ["a JPEG", raw("\xff\xd8\xff\xe0"), "This is a picture"],
  ["a phone's HEIC", raw("\0\0\0\x18ftypheic"), "This is a picture"],
  ["HTML saved as .xls", raw("\n<html><table><tr><td>MON</td></tr></table></html>"), "This is a web page"],
  ["an XML spreadsheet", raw('<?xml version="1.0"?><Workbook/>'), "This is an XML file"],
  ["a calendar", raw("BEGIN:VCALENDAR\r\n"), "This is a calendar"],
  ["some other JSON", raw('[{"name": "A"}]'), "JSON, but not a timetable"],
  ["cut-off JSON", raw('{"1": {"timetable"'), "damaged or was cut off"],
  ["a program", raw("\x7fELF\x02\x01\x01\0"), "not a workbook, CSV, PDF or JSON"],
])("%s is told what it is", async (_, bytes, message) => {
  await expect(openSheets(bytes)).rejects.toThrow(message);
});

test("any bytes after any signature give cells or a refusal, never another error", async () => {
  const signature = fc.constantFrom(
    "",
    "PK\x03\x04",
    "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1",
    "%PDF-1.4 %%EOF",
    "{",
  );
  await fc.assert(
    fc.asyncProperty(signature, fc.uint8Array({ maxLength: 2000, size: "max" }), async (start, rest) => {
      const outcome = await openSheets(Buffer.concat([raw(start), rest])).then(
        () => "Cells",
        (error) => error.name,
      );
      expect(["Cells", "Refusal"]).toContain(outcome);
    }),
  );
});

describe("limits", () => {
  test("a file may have 20 MB, and no more", async () => {
    expect(await cellsOf(raw("a".padEnd(20 * MB)))).toHaveLength(1);
    await expect(openSheets(raw("a".padEnd(20 * MB + 1)))).rejects.toThrow("limit of 20 MB");
  });

  test("a file may have 500,000 filled cells, and no more", async () => {
    const csv = "a,b,,c,d,e\n".repeat(100_000);
    expect(await cellsOf(bytesOf(csv))).toHaveLength(500_000);
    await expect(openSheets(bytesOf(`${csv}f`))).rejects.toThrow("limit of 500,000 filled cells");
  });

  test.each([
    ["admits", 201 * MB],
    ["hides", 100],
  ])("a workbook that %s unpacking to 201 MB is refused", async (_, claimed) => {
    // Packed by Node, which is quicker, stored as it is, and then marked as packed.
    const packed = deflateRawSync(Buffer.alloc(201 * MB, " "), { level: 1 });
    const parts = Object.entries(workbookParts({ rows: [] })).map(([name, xml]) => [name, raw(xml)]);
    const bytes = Buffer.from(
      zipSync({ ...Object.fromEntries(parts), "xl/sheet0.xml": packed }, { level: 0 }),
    );
    // The method is 22 bytes before a part's name in its header; the size is as far before it in the directory.
    bytes.writeUInt16LE(8, bytes.indexOf("xl/sheet0.xml") - 22);
    bytes.writeUInt32LE(claimed, bytes.lastIndexOf("xl/sheet0.xml") - 22);
    await expect(openSheets(bytes)).rejects.toThrow("limit of 200 MB");
  });

  test("more stored texts than the limit of cells are refused before they fill the memory", async () => {
    const strings = `<sst>${"<si><t>a</t></si>".repeat(500_001)}</sst>`;
    const bytes = zip({ ...workbookParts({ rows: [] }), "xl/sharedStrings.xml": strings });
    await expect(openSheets(bytes)).rejects.toThrow("limit of 500,000 filled cells");
  });

  test("a text that is stored once counts for each cell that shows it", async () => {
    const parts = workbookParts({ rows: [["a".repeat(MB)]] });
    const sheet = `<worksheet><row>${'<c t="s"><v>0</v></c>'.repeat(201)}</row></worksheet>`;
    await expect(openSheets(zip({ ...parts, "xl/sheet0.xml": sheet }))).rejects.toThrow("limit of 200 MB");
  });

  test("a PDF's streams count as unpacked", async () => {
    const stream = Buffer.concat([
      raw("stream\n"),
      deflateSync(new Uint8Array(21 * MB)),
      raw("\nendstream\n"),
    ]);
    const pdf = Buffer.concat([raw("%PDF-1.4\n"), ...Array(10).fill(stream), raw("%%EOF")]);
    await expect(openSheets(pdf)).rejects.toThrow("limit of 200 MB");
  });

  test("a merge over a whole sheet is one cell", async () => {
    const bytes = workbook({ rows: [[{ text: "all", rowSpan: 1_048_576, colSpan: 26 }]] });
    expect(await cellsOf(bytes)).toEqual([{ row: 0, col: 0, rowSpan: 1_048_576, colSpan: 26, text: "all" }]);
  });
});
