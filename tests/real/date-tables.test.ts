import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { groupBy } from "@/lib/common/lists";
import { readNoticesGrid } from "@/lib/reading/documents/dates/notices";
import { readPastedRows } from "@/lib/reading/documents/dates/pasted-rows";
import { readDatesFile, readDatesGrid } from "@/lib/reading/documents/read-dates-file";
import { openSheets } from "@/lib/reading/grid/open";
import { formatDate, weekdayOf } from "@/lib/model/date";
import { countExamChanges, mergeExams } from "@/lib/schedule/calendar/merge-exams";
import { csvOf, examsIn, readTable } from "../support/date-tables";
import { RuledPdf } from "../support/ruled-pdf";
import { workbook } from "../support/workbook";

const bytesOf = (path: string) => new Uint8Array(readFileSync(`../shared/${path}`));
const readJson = (name: string) => readDatesFile(name, bytesOf(`term-dates/${name}`));
const withoutEvents = ({ terms }) => terms.map(({ term, dates: { events, ...dates } }) => ({ term, dates }));

const others = ["timetables", "term-pack"].flatMap((folder) =>
  readdirSync(`../shared/${folder}`).flatMap((name) => (name.includes(".") ? `${folder}/${name}` : [])),
);
test.each(others)("%s is no calendar, date sheet or table of notices", async (path) => {
  const sheets = await openSheets(bytesOf(path));
  expect([readDatesGrid(path, sheets), readNoticesGrid(path, sheets)]).toEqual([null, null]);
});

test("the official calendar gives its JSON twin's teaching days and closures", async () => {
  const [pdf, json] = [
    await readTable(bytesOf("term-dates/calendar-2024-25.pdf")),
    await readJson("calendar-2024-25.json"),
  ];
  expect(withoutEvents(pdf)).toEqual(withoutEvents(json));
  expect(pdf.audience).toBeUndefined();
  const attendance = ({ terms }) =>
    terms.map(({ dates }) => dates.events.filter(({ name }) => /attendance|debar/i.test(name)));
  expect(attendance(pdf)).toEqual(attendance(json));
  expect(attendance(pdf).flat()).toHaveLength(8);
  expect(pdf.notes).toEqual(
    [
      /JYC Function.*read as 28 Feb – 2 Mar 2025/,
      /To be notified/,
      /Finalization of progression/,
      /No mid/,
      /Moon/,
    ].map((note) => expect.stringMatching(note)),
  );
});

test.each(["calendar-2024-25.pdf", "calendar-2024-25-mba.pdf"])(
  "%s reads the same as a CSV and a workbook",
  async (name) => {
    const [sheet] = await openSheets(bytesOf(`term-dates/${name}`));
    const rows = Array.from({ length: sheet.cells.at(-1).row + 1 }, () => Array(12).fill(""));
    for (const { row, col, ...cell } of sheet.cells) rows[row][col] = cell;
    const csv = csvOf(rows.map((cells) => cells.map((cell) => cell.text ?? "").join("|")).join("\n"), ";");
    const { terms, audience } = readDatesGrid(name, [sheet]);
    for (const bytes of [csv, workbook({ rows })]) {
      const file = await readTable(bytes);
      expect([file.terms, file.audience]).toEqual([terms, audience]);
    }
  },
);

test("the MBA's calendar is its own", async () => {
  const { terms, audience } = await readTable(bytesOf("term-dates/calendar-2024-25-mba.pdf"));
  expect(audience).toEqual({ label: "MBA Semester 4", campus: "MBA", year: 2 });
  expect(terms).toMatchObject([{ term: "EVEN25", dates: { firstDay: "2024-12-16", lastDay: "2025-02-08" } }]);
  expect(terms[0].dates.closures.slice(0, 4).map(({ name, from, to }) => `${from} ${to} ${name}`)).toEqual([
    "2024-12-25 2025-01-01 Winter Vacation",
    "2025-01-13 2025-01-16 Mid-term exams",
    "2025-01-26 2025-01-26 Republic Day",
    "2025-02-10 2025-02-13 End-semester exams",
  ]);
  expect(terms[0].dates.closures).toHaveLength(9);
});

const schedule = await readJson("exams-even26-t3.json");
const { exams } = schedule.terms[0];
const days = [...groupBy(exams, ({ date }) => date)];
const dayFirst = (date) => date.split("-").reverse().join("/");
const clock = (start) => (start === "10:00" ? "10.00 AM" : "2.30 PM");
const isFirst = (at, ...keys) => keys.some((key) => exams[at][key] !== exams[at - 1]?.[key]);

function pdfOf(rowsPerPage) {
  const pdf = new RuledPdf();
  pdf.doc.setFontSize(6).text("END SEMESTER EXAMINATION, MAY 2026", 300, 40);
  for (let first = 0; first < exams.length; first += rowsPerPage) {
    if (first > 0) pdf.page();
    pdf.row(0, ["Date", "Time", "Code"]).box(0, 3, "Subject", { colSpan: 2 });
    const page = exams.slice(first, first + rowsPerPage);
    page.forEach(({ date, start, code, name }, at) => {
      const merged = (col, text, isSame) => {
        if (at > 0 && isSame(page[at - 1])) return;
        // A spreadsheet centres the text in the whole merged cell, so it is on one of the cell's pages only.
        const [start, end] = [exams.findIndex(isSame), exams.findLastIndex(isSame) + 1];
        const middle = (start + end) / 2 - first;
        const open = [start < first && "top", end > first + page.length && "bottom"];
        pdf.box(at + 1, col, "", { rowSpan: page.filter(isSame).length, open });
        if (middle > 0 && middle <= page.length) pdf.doc.text(text, pdf.x(col) + 50, pdf.y(middle + 1) - 2);
      };
      merged(0, `${formatDate(date, "weekday")}`, (other) => other.date === date);
      merged(1, clock(start), (other) => other.date === date && other.start === start);
      pdf.box(at + 1, 2, code).box(at + 1, 3, name, { colSpan: 2 });
    });
  }
  return pdf.bytes();
}

const LAYOUTS = {
  "a CSV with blanks": () =>
    readTable(
      `T3 DATE SHEET\nDate|Day|Time|Subject Code|Subject Name\n${exams
        .map(({ date, start, code, name }, at) =>
          [
            isFirst(at, "date") ? `${dayFirst(date)}|${weekdayOf(date)}` : "|",
            isFirst(at, "date", "start") ? clock(start) : "",
            code,
            name,
          ].join("|"),
        )
        .join("\n")}`,
    ),
  "a CSV without a header": () =>
    readTable(exams.map(({ date, start, code, name }) => `${name}|${code}|L|${start}|${date}`).join("\n")),
  "a workbook with times over the papers": () => {
    const cell = (papers, time) =>
      papers.flatMap(({ start, code, name }) => (start === time ? `${code} ${name}` : [])).join("\n");
    const rows = days.map(([date, papers]) => [
      formatDate(date, "long"),
      cell(papers, "10:00"),
      cell(papers, "14:30"),
    ]);
    return readTable(workbook({ rows: [["Date", "10:00 AM", "2:30 PM"], ...rows] }));
  },
  "a ruled PDF with merged cells": () => readTable(pdfOf(24)),
  "pasted lines": () =>
    readPastedRows(
      exams
        .map(({ date, start, code, name }) => `${dayFirst(date)} ${clock(start)} ${code} ${name}`)
        .join("\n"),
      "",
    ),
};
test.each(Object.entries(LAYOUTS))("the 316 papers come out of %s", async (_, read) => {
  const file = await read();
  expect(examsIn(file)).toEqual(examsIn(schedule));
  expect(file.notes).toEqual([]);
});

test("two more papers make 318, and the same schedule again changes nothing", async () => {
  const { dates } = (await readJson("calendar-2025-26.json")).terms[1];
  const two = ["11", "21"].map((day) => ({
    code: `90B11XX1${day}`,
    name: "New",
    date: `2026-05-${day}`,
    start: "10:00",
    end: null,
  }));
  expect([mergeExams(exams, two).length, mergeExams(exams, two, dates).length]).toEqual([318, 318]);
  expect(mergeExams(exams, exams, dates)).toEqual(exams);
  expect(countExamChanges(exams, exams, dates)).toEqual({ added: 0, replaced: 0, unchanged: 316 });
});
