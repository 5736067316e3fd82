import { describe, expect, test } from "vitest";
import { openSheets } from "@/lib/reading/grid/open";
import { RuledPdf } from "@/tests/support/ruled-pdf";
import { cellsOf, layoutOf } from "./cells";

const HEADER = ["", "9-10", "10-11", "11-12"];
const headed = () => new RuledPdf().row(0, HEADER);
const underHeader = async (pdf: RuledPdf) =>
  (await layoutOf(pdf.bytes())).filter((cell) => !cell.startsWith("0,"));

describe("on one page", () => {
  test("rulings give merges, and a cell's lines are one text", async () => {
    const pdf = headed()
      .box(1, 0, "MON", { rowSpan: 2 })
      .box(1, 1, "lab", { colSpan: 2 })
      .box(1, 3, "two\nlines");
    pdf.row(2, ["", "lecture", ""], 1);
    expect(await underHeader(pdf)).toEqual(["1,0v2 MON", "1,1+2 lab", "1,3 two lines", "2,2 lecture"]);
  });

  test("a title above the table and a legend below it are kept", async () => {
    const pdf = headed().row(1, ["MON", "a", "", ""]);
    pdf.doc
      .text("Title", pdf.x(0), 40)
      .text("CS101", pdf.x(1) + 2, 130)
      .text("Programming", pdf.x(2) + 2, 130);
    const layout = await layoutOf(pdf.bytes());
    expect([layout[0], ...layout.slice(-2)]).toEqual(["0,0 Title", "3,1 CS101", "3,2 Programming"]);
  });

  test("a forgotten border makes no merge", async () => {
    const pdf = headed().box(1, 0, "MON", { rowSpan: 2 });
    pdf
      .box(1, 1, "a", { open: ["right"] })
      .box(1, 2, "b", { open: ["left"] })
      .box(1, 3, "c", { open: ["bottom"] });
    pdf
      .box(2, 1, "", { open: ["right"] })
      .box(2, 2, "d", { open: ["left"] })
      .box(2, 3, "e", { open: ["top"] });
    expect(await underHeader(pdf)).toEqual(["1,0v2 MON", "1,1 a", "1,2 b", "1,3 c", "2,2 d", "2,3 e"]);
  });

  test("a gap in the border beside a day's name does not cut the day short", async () => {
    const pdf = headed().box(1, 0, "MON", { rowSpan: 3, open: ["right"] });
    pdf.row(1, ["a", "", ""], 1).box(2, 1, "", { open: ["left"] });
    pdf.row(2, ["", ""], 2).row(3, ["b", "", ""], 1);
    expect(await underHeader(pdf)).toEqual(["1,0v3 MON", "1,1 a", "3,1 b"]);
  });

  test("a merged cell stays merged when its text just fills the first column", async () => {
    const pdf = headed().box(1, 0, "MON").box(1, 1, "", { colSpan: 3 });
    const text = "PA1(CS171)-CL01/AAA,BBB,CCC,DD";
    pdf.doc.text(text, pdf.x(1) + 2, pdf.y(1.6));
    expect(await underHeader(pdf)).toEqual(["1,0 MON", `1,1+3 ${text}`]);
  });

  test("texts that touch across a border stay apart", async () => {
    const pdf = headed().row(1, ["MON", "", "", ""]);
    pdf.doc.text("left", pdf.x(2), pdf.y(1.6), { align: "right" }).text("right", pdf.x(2) + 0.5, pdf.y(1.6));
    expect(await underHeader(pdf)).toEqual(["1,0 MON", "1,1 left", "1,2 right"]);
  });

  test("a text too long for its cell belongs where it shows", async () => {
    const pdf = headed().row(1, ["MON", "CS101", "", ""]);
    pdf.doc.rect(pdf.x(2), pdf.y(1), 140, 20, null).clip().discardPath();
    pdf.doc.text("Programming", pdf.x(1.5) + 13, pdf.y(1.5) + 3);
    expect(await underHeader(pdf)).toEqual(["1,0 MON", "1,1 CS101", "1,2 Programming"]);
  });

  test("a line through a text strikes it, and one under it does not", async () => {
    const pdf = headed().row(1, ["MON", "gone", "kept", ""]);
    pdf.doc.line(pdf.x(1.5) - 9, pdf.y(1.52), pdf.x(1.5) + 9, pdf.y(1.52));
    pdf.doc.line(pdf.x(2.5) - 9, pdf.y(1.72), pdf.x(2.5) + 9, pdf.y(1.72));
    expect((await cellsOf(pdf.bytes())).slice(-2)).toEqual([
      { row: 1, col: 1, text: "gone", struck: true },
      { row: 1, col: 2, text: "kept" },
    ]);
  });

  test("a day's name may be turned on its side, and drawn letter by letter", async () => {
    const pdf = headed().box(1, 0, "", { rowSpan: 2 }).row(1, ["a", "", ""], 1).row(2, ["b", "", ""], 1);
    [..."MON"].forEach((letter, at) =>
      pdf.doc.text(letter, pdf.x(0.5), pdf.y(2.4) - 6.5 * at, { angle: 90 }),
    );
    expect(await underHeader(pdf)).toContain("1,0v2 MON");
  });

  test("a black row ends a day, even if the days' column has no border there", async () => {
    const pdf = headed().box(1, 0, "TUE", { rowSpan: 5 });
    [1, 3, 4, 5].forEach((row) => pdf.row(row, [`row ${row}`, "", ""], 1));
    pdf.doc.rect(pdf.x(0.9), pdf.y(2), pdf.x(4) - pdf.x(0.9), 20, "F");
    expect(await underHeader(pdf)).toContain("3,0v3 TUE");
  });
});

describe("over a page break", () => {
  /** Tuesday has one row before the break, and two after it. */
  function brokenTuesday(before: string, after: string, closed = false) {
    const pdf = headed().row(1, ["MON", "a", "", ""]);
    pdf.box(2, 0, before, { open: closed ? [] : ["bottom"] }).row(2, ["b", "", ""], 1);
    pdf.doc.text("Page 1 of 2", 400, 560);
    pdf
      .page()
      .row(0, HEADER)
      .box(1, 0, after, { rowSpan: 2 })
      .row(1, ["c", "", ""], 1)
      .row(2, ["d", "", ""], 1);
    pdf.doc.text("Page 2 of 2", 400, 560);
    return pdf;
  }

  test.each([
    ["before it", "TUE", ""],
    ["after it", "", "TUE"],
    ["on both sides", "TUE", "TUE"],
  ])("a day named %s is one cell, with no header or page number inside", async (_, before, after) => {
    const pdf = brokenTuesday(before, after);
    expect(await layoutOf(pdf.bytes())).toEqual([
      ...["0,1 9-10", "0,2 10-11", "0,3 11-12", "1,0 MON", "1,1 a"],
      ...["2,0v3 TUE", "2,1 b", "3,1 c", "4,1 d"],
    ]);
  });

  test("a closed, empty box before the break is no part of the next day", async () => {
    expect(await underHeader(brokenTuesday("", "TUE", true))).toContain("3,0v2 TUE");
  });

  test("a second timetable, whose days start again, is a second sheet", async () => {
    const pdf = new RuledPdf();
    for (const year of ["first", "second"]) {
      pdf.row(0, HEADER);
      ["MON", "TUE", "WED", "THU"].forEach((day, at) => pdf.row(at + 1, [day, year, "", ""]));
      pdf.page();
    }
    const sheets = await openSheets(pdf.bytes());
    expect(sheets.map(({ name, cells }) => [name, cells.at(-1)?.text])).toEqual([
      ["Timetable 1", "first"],
      ["Timetable 2", "second"],
    ]);
  });
});

describe("refusals", () => {
  const PIXEL = { data: new Uint8ClampedArray([0, 0, 0, 255]), width: 1, height: 1 } as ImageData;
  const refusal = (bytes: Uint8Array) => expect(openSheets(bytes)).rejects;

  test("a scanned page is named, even after a page that can be read", async () => {
    const pdf = headed().page();
    pdf.doc.addImage(PIXEL, 0, 0, 800, 590);
    await refusal(pdf.bytes()).toThrow("Page 2 of this PDF is a scan");
  });

  test("a letter has no table", async () => {
    const pdf = new RuledPdf();
    pdf.doc.text("Classes start on Monday.", 50, 50);
    await refusal(pdf.bytes()).toThrow("no table with ruled lines");
  });

  test("a locked PDF says so", async () => {
    const pdf = new RuledPdf({ encryption: { userPassword: "secret" } }).row(0, HEADER);
    await refusal(pdf.bytes()).toThrow("locked with a password");
  });

  test("a cut-off PDF is not read in part", async () => {
    await refusal(headed().bytes().subarray(0, -30)).toThrow("damaged or was cut off");
  });

  test("a table that is cut into strips is not read as one below the other", async () => {
    const pdf = new RuledPdf();
    for (let row = 0; row < 6; row++) pdf.row(row, ["day", "a", "b", "c"]);
    pdf.page();
    for (let row = 0; row < 6; row++) pdf.row(row, ["d", "e"]);
    await refusal(pdf.bytes()).toThrow("too wide for its pages");
  });

  test("text that is printed over the rulings is not guessed at", async () => {
    const pdf = headed().row(1, ["MON", "", "", ""]).row(2, ["TUE", "", "", ""]);
    [1, 2, 3].forEach((col) => pdf.doc.text("which day?", pdf.x(col + 0.3), pdf.y(2) + 3));
    await refusal(pdf.bytes()).toThrow("text runs over the table's lines");
  });

  test("a PDF may have 50 pages, and no more", async () => {
    const pdf = headed();
    for (let page = 2; page <= 50; page++) pdf.page();
    expect(await cellsOf(pdf.bytes())).toHaveLength(3);
    await refusal(pdf.page().bytes()).toThrow("has 51 pages, and the limit is 50");
  });
});
