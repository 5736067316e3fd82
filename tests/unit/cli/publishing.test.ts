import { existsSync, readFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import type { Class } from "@/lib/model/catalog";
import { encodeCorrections } from "@/lib/reading/documents/corrections-file";
import { listTerms, loadCatalog, loadTermDates } from "@/lib/terms/server/load-parts";
import { workbookOf } from "@/sample/workbook";
import { commandIn } from "@/tests/support/cli";
import { isolateData, LINES, workbook } from "@/tests/support/terms";

const paths = isolateData();
const { cli, json, save } = commandIn(paths);
const refusal = (words: string) => ({ status: 1, stdout: "", stderr: expect.stringContaining(words) });

const UNREAD = "A1 ask the office";
beforeEach(() => save("iv.xlsx", workbook({ lines: [...LINES, `${UNREAD} @ Sat 9`] })));

describe("week", () => {
  test("gives the core classes, a picked elective, and the batch's unread cell", async () => {
    const { classes, notes } = await json("week iv.xlsx --batch a1 --subjects HS211 --without CS201");
    expect(classes.map(({ day, start, type }: Class) => `${day} ${start} ${type}`)).toEqual([
      "Monday 09:00 L",
      "Tuesday 14:00 P",
      "Friday 09:00 T",
      "Friday 10:00 T",
    ]);
    expect(notes).toMatchObject([{ kind: "guess" }, { kind: "unread", text: UNREAD }]);
  });

  test("prints days, and the electives on offer, for people", async () => {
    const { stdout } = await cli("week iv.xlsx --batch A10");
    expect(stdout).toContain("Thursday\n  12:00-12:50  T  Data Structures  TS1  ALP\n");
    expect(stdout).toMatch(/--subjects can add\n {2}\w*HS211/);
  });

  test("takes a year's sheet from a file of several", async () => {
    const year = (cell: string) => ({
      timetable: { MON: { "9-9.50": [cell], "10-10.50": [], "11-11.50": [] } },
      subjects: [],
    });
    save("old.json", JSON.stringify({ 1: year("LA1(CS101)-G1/ALP"), 2: year("LA1(CS201)-G2/BRA") }));
    expect(await cli("week old.json --batch A1")).toEqual(refusal("--sheet or --year"));
    expect((await json("week old.json --batch A1 --year 2")).classes).toMatchObject([{ code: "CS201" }]);
  });

  test.each([
    ["week iv.xlsx --batch A9", "The nearest are A10, A1"],
    ["week iv.xlsx", "Name a batch with --batch: A1, A10"],
    ["week iv.xlsx --batch A1 --sheet Other", 'The file has "Timetable" (year 2)'],
    ["week none.xlsx --batch A1", "none.xlsx: There is no such file"],
  ])("%s is refused", async (line, words) => expect(await cli(line)).toEqual(refusal(words)));
});

describe("import", () => {
  test("reports counts and unread cells, with progress on stderr", async () => {
    const { stdout, stderr } = await cli("import iv.xlsx --json");
    expect(JSON.parse(stdout).terms).toMatchObject([
      {
        id: "EVEN26",
        sheets: [{ campus: "62", year: 2, classes: 7, unread: [{ text: UNREAD }], changes: null }],
      },
    ]);
    expect(stderr).toContain("Reading iv.xlsx (1 of 1)\nPlanning 62, year 2\n");
  });

  test("takes the review page's corrections, and only for their sheet", async () => {
    const corrections = [{ text: UNREAD, replacement: "TA1(CS201)-TS9/ALP" }];
    for (const year of [2, 3])
      save(`${year}.json`, encodeCorrections({ term: "EVEN26", campus: "62", year, corrections }));
    expect(await cli("import iv.xlsx --corrections 3.json")).toEqual(refusal("are for campus 62, year 3"));
    expect((await cli("import iv.xlsx --corrections 2.json")).stdout).toContain(
      "classes 8, batches 2, guessed 0, unread 0",
    );
    expect((await loadCatalog("EVEN26", "62-2")).classes.at(-1)).toMatchObject({
      day: "Saturday",
      room: "TS9",
    });
  });

  test("tells a calendar and an exam schedule by their content", async () => {
    const line = (summary: string, date: string) => ({ summary, start: { date }, end: { date } });
    save(
      "a.txt",
      JSON.stringify([
        line("Commencement of Classes", "2026-01-02"),
        line("Classes to be over", "2026-05-08"),
      ]),
    );
    save(
      "b.txt",
      JSON.stringify([
        {
          subject_code: "99B12HS211",
          subject_name: "Psychology",
          exam_date: "11-05-2026",
          exam_time: "10.00 AM",
        },
      ]),
    );
    expect((await cli("import a.txt b.txt")).status).toBe(0);
    expect(await loadTermDates("EVEN26")).toMatchObject({
      dates: { firstDay: "2026-01-02", lastDay: "2026-05-08" },
      exams: [{ name: "Psychology", date: "2026-05-11" }],
    });
  });

  test("asks for what the title leaves out", async () => {
    save("bare.xlsx", workbookOf(`TIMETABLE\nSheet1\n\n${LINES.join("\n")}`));
    expect(await cli("import bare.xlsx --campus 62")).toEqual(
      refusal("gives no term or year. Add --term and --year."),
    );
    await cli("import bare.xlsx --term odd26 --campus 128 --year 3");
    expect((await listTerms())[0]).toMatchObject({ id: "ODD26", sheets: [{ campus: "128", year: 3 }] });
  });

  test("publishes nothing if one file is bad", async () => {
    await cli("import iv.xlsx");
    const manifest = () => readFileSync(join(paths.data, "EVEN26", "term.json"), "utf8");
    const before = manifest();
    save("vi.xlsx", workbook({ semester: "VI" }));
    save("cut.xlsx", workbook().slice(0, 500));
    expect(await cli("import vi.xlsx cut.xlsx")).toEqual(refusal("cut.xlsx: "));
    expect(manifest()).toBe(before);
  });

  test("loses neither of two imports at once", async () => {
    save("vi.xlsx", workbook({ semester: "VI" }));
    await Promise.all([cli("import iv.xlsx"), cli("import vi.xlsx")]);
    expect((await listTerms())[0]?.sheets.map(({ year }) => year)).toEqual([2, 3]);
  });

  test("a term's name cannot leave the data folder", async () => {
    expect(await cli("import iv.xlsx --term ../OUT")).toEqual(refusal("--term takes letters"));
    expect(existsSync(join(paths.home, "OUT"))).toBe(false);
  });
});

describe("serve", () => {
  test("refuses what is no port", async () => {
    expect(await cli("serve --port 70000")).toEqual(refusal("A port is a number up to 65535"));
  });

  test("says when its port is taken", async () => {
    const other = createServer();
    await new Promise<void>((listening) => other.listen(0, "127.0.0.1", listening));
    const result = await cli(`serve --host 127.0.0.1 --port ${(other.address() as AddressInfo).port}`);
    other.close();
    expect(result).toEqual(refusal("is in use. Choose another with --port."));
  });
});
