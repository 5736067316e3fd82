import fc from "fast-check";
import * as z from "zod/mini";
import { describe, expect, test } from "vitest";
import { examSchema } from "@/lib/model/dates";
import { readPastedRows } from "@/lib/reading/documents/dates/pasted-rows";
import { csvOf, examsIn, readTable } from "@/tests/support/date-tables";
import { RuledPdf } from "@/tests/support/ruled-pdf";
import { SMALL_TIMETABLE, workbook, workbookParts, zip } from "@/tests/support/workbook";

// 12 May 2031 is a Monday.
const PAPERS = [
  "2031-05-12 10:00 90B11XX101 Optics",
  "2031-05-12 10:00 90B11XX102 Time Series",
  "2031-05-12 14:30 90B11XX103 Logic",
  "2031-05-13 10:00 90B11XX104 Media, Culture & Society",
];
const NAMES = PAPERS.map((paper) => paper.replace(/ 90B\w+/, "")).sort();
const HEADER = "Date|Time|Code|Subject";
const one = (date, time = "10:00", title = "") =>
  readTable(`${title}\n${HEADER}\n${date}|${time}|90B11XX101|Optics`);

describe("the same papers come out", () => {
  test.each(
    Object.entries({
      "under a title, with blanks and a signature": `
        Institute of Things
        Dated: 20.04.2031
        END SEMESTER EXAMINATION DATE SHEET, MAY 2031
        S.No.|Date of Exam|Day|Timing|Course Code|Course Title|Sem|Room|Invigilator|Mobile
        1|12 May|Monday|10.00 AM|90B11XX101|Optics|2|CR425|Asha Verma|9876543210
        2||||90B11XX102|Time Series|2, 4|G1|Ravi Rao|9876543211
        3|||02.30 PM|90B11XX103|Logic|4|G2|Asha Verma
        4|13 May|Tuesday|10.00 AM|90B11XX104|Media, Culture & Society|4|G2

        Note: students must report by 9:30 AM.
        |||||Meera Nair
        |||||Controller of Examinations`,
      "without a header, in another order": `
        B.Tech II Sem|Optics|90B11XX101|LT-1|10 AM|Mon, May 12, 2031|Dr. Asha Verma
        B.Tech II Sem|Time Series|90B11XX102|LT-2|||Dr. Ravi Rao
        BCA|Logic|90B11XX103|LT-1|2:30 pm||Prof. Meera Nair
        BCA|Media, Culture & Society|90B11XX104|G7|10 AM|Tue, May 13, 2031|Dr. Kiran Das`,
      "with ditto marks": `
        Course|Subject|Paper code|exam_date|Start
        B.Tech|Optics|90b11xx101|2031-05-12|10:00:00
        B.Tech|Time Series|90B11 XX102|-do-|"
        B.Tech|Logic|90B11XX103|-do-|14:30:00
        B.Tech|Media, Culture & Society|90B11XX104|2031-05-13|10:00:00`,
      "with times over the papers": `
        Date|10:00 AM|2:30 PM
        12/05/2031 (Mon)|90B11XX101 Optics\\n90B11XX102 - Time Series|Logic (90B11XX103)
        13/05/2031 (Tue)|Media, Culture & Society (90B11XX104)|--
        14/05/2031 (Wed)|No exam|`,
      "with times over the papers, and no word for the dates": `
        |10:00 AM|2:30 PM
        12/05/2031|Optics (90B11XX101), Time Series (90B11XX102)|90B11XX103: Logic
        13/05/2031|90B11XX104 Media, Culture & Society|`,
      "with a code and a name under each time": `
        Day & Date|Morning (10:00 AM)||Afternoon (2:30 PM)|
        |Code|Subject|Code|Subject
        Monday 12.05.31|90B11XX101|Optics|90B11XX103|Logic
        |90B11XX102|Time Series||
        Tuesday 13.05.31|90B11XX104|Media, Culture & Society||`,
      "with dates over the papers": `
        Time|12 May 2031|13 May 2031
        10:00|90B11XX101 Optics; 90B11XX102 Time Series|90B11XX104 Media, Culture & Society
        14:30|90B11XX103 Logic|`,
      "with a column for each semester": `
        Date|Time|II Sem|B.Tech IV Sem
        12-May-31|10 AM|90B11XX101 Optics|90B11XX102 Time Series
        |2.30 PM||90B11XX103 Logic
        13-May-31|10 AM|90B11XX104 Media, Culture & Society|90B11XX104 Media, Culture & Society`,
      "with dates and times in rows of their own": `
        Code|Subject
        Monday, 12th May 2031
        Time: 10:00 AM
        90B11XX101|Optics
        90B11XX102|Time Series
        Time: 2:30 PM
        90B11XX103|Logic
        Date: 13-05-2031|Time: 10:00 AM
        90B11XX104|Media, Culture & Society`,
      "in two tables side by side": `
        ${HEADER}|${HEADER}
        12-05-2031|10:00|90B11XX101|Optics|12-05-2031|14:30|90B11XX103|Logic
        ||90B11XX102|Time Series|13-05-2031|10:00|90B11XX104|Media, Culture & Society`,
      "with sessions that a key explains": `
        Date|Session|Code|Subject
        12-05-2031|FN|90B11XX101 / 90B11XX102|Optics / Time Series
        12-05-2031|AN|90B11XX103|Logic
        13-05-2031|Morning|90B11XX104|Media, Culture & Society
        FN: 10:00 AM; AN: 2:30 PM`,
      "with the date and the time in one cell, and the header repeated": `
        Date & Time|Subject (Code)
        2031-05-12T10:00:00|Optics (90B11XX101)
        Date & Time|Subject (Code)
        |Time Series (90B11XX102)
        12/05/2031 14:30|Logic (90B11XX103)
        13 May 2031 at 10 am|Media, Culture & Society (90B11XX104)`,
    }),
  )("%s", async (_, rows) => {
    const file = await readTable(rows);
    expect(examsIn(file)).toEqual(PAPERS);
    expect(file).toMatchObject({ notes: [], terms: [{ term: "EVEN31", dates: null }] });
  });

  test.each([
    "Date|Time|Paper|Name\n12-05-2031|10:00|Optics|Asha Verma\n||Time Series|Ravi Rao\n|2:30|Logic\n13-05-2031|10:00|Media, Culture & Society",
    "12-05-2031|10:00|Optics\n||Time Series\n|2:30|Logic\n13-05-2031|10:00|Media, Culture & Society",
    "Semester|12 May 2031||13 May 2031\n|10 AM|2.30 PM|10 AM\nII Sem|Optics|Logic\nIV Sem|Time Series||Media, Culture & Society",
    "Date|10 AM|2.30 PM\n12-05-2031|Optics\\nTime Series|Logic\n13-05-2031|Media, Culture & Society",
  ])("by name alone: %j", async (rows) => {
    const file = await readTable(rows);
    expect([examsIn(file).sort(), file.notes]).toEqual([NAMES, []]);
  });

  const tall = (text, rowSpan) => ({ text, rowSpan });
  test("from a workbook with merged cells, whose other tabs are named", async () => {
    const rows = [
      HEADER.split("|"),
      [tall("12-05-2031", 3), tall("10:00", 2), "90B11XX101", "Optics"],
      ["", "", "90B11XX102", "Time Series"],
      ["", 14.5, "90B11XX103", "Logic"],
      ["13-05-2031", 10, "90B11XX104", "Media, Culture & Society"],
    ];
    const duties = {
      name: "Invigilation",
      rows: [
        ["Date", "Time", "Name"],
        ["12-05-2031", 10, "Asha Verma"],
      ],
    };
    const file = await readTable(workbook({ rows }, duties));
    expect(examsIn(file)).toEqual(PAPERS);
    expect(file.notes).toEqual([
      "The tab “Invigilation” was left out: it is not a calendar or a date sheet.",
    ]);
  });

  test("from a PDF with a page for each sitting", async () => {
    const pdf = new RuledPdf();
    const sittings = [
      ["12-05-2031", "10:00 AM", ["90B11XX101", "Optics"], ["90B11XX102", "Time Series"]],
      ["12-05-2031", "2:30 PM", ["90B11XX103", "Logic"]],
      ["13-05-2031", "10:00 AM", ["90B11XX104", "Media, Culture & Society"]],
    ];
    sittings.forEach(([date, time, ...papers], at) => {
      if (at > 0) pdf.page();
      pdf.doc.text("Date sheet", 60, 20).text(`Date: ${date}`, 60, 35).text(`Time: ${time}`, 60, 50);
      [["Code", "Subject", "Room"], ...papers.map((paper) => [...paper, "G1"])].forEach((cells, row) =>
        pdf.row(row, cells),
      );
    });
    const file = await readTable(pdf.bytes());
    expect([examsIn(file), file.notes]).toEqual([PAPERS, []]);
  });

  test("from a PDF whose page break cuts a merged time, with its text on the second page", async () => {
    const pdf = new RuledPdf().row(0, HEADER.split("|"));
    pdf
      .box(1, 0, "12-05-2031", { rowSpan: 2, open: ["bottom"] })
      .row(1, ["2:30 PM", "90B11XX103", "Logic"], 1);
    pdf
      .box(2, 1, "", { open: ["bottom"] })
      .row(2, ["90B11XX101", "Optics"], 2)
      .page();
    pdf.box(0, 0, "", { open: ["top"] }).box(0, 1, "10:00 AM", { open: ["top"] });
    pdf
      .row(0, ["90B11XX102", "Time Series"], 2)
      .row(1, ["13-05-2031", "10:00 AM", "90B11XX104", "Media, Culture & Society"]);
    const file = await readTable(pdf.bytes());
    expect([examsIn(file), file.notes]).toEqual([PAPERS, []]);
  });

  const lines = [
    ["12/05/2031", "10:00 AM", "90B11XX101", "Optics"],
    ["12/05/2031", "10:00 AM", "90B11XX102", "Time Series"],
    ["12/05/2031", "2:30 PM", "90B11XX103", "Logic"],
    ["13/05/2031", "10:00 AM", "90B11XX104", "Media, Culture & Society"],
  ];
  test.each(["\t", " ", "   ", " | ", ";", " - "])(
    "from rows pasted with %j between the cells",
    (between) => {
      const file = readPastedRows(
        [HEADER.split("|"), ...lines].map((cells) => cells.join(between)).join("\r\n"),
        "",
      );
      expect([examsIn(file), file.notes]).toEqual([PAPERS, []]);
    },
  );

  test("from a PDF's text with a line for each cell, whichever comes first", () => {
    for (const order of [lines, lines.map((cells) => cells.toReversed())]) {
      const file = readPastedRows(["Date sheet", ...order.flat()].join("\n"), "");
      expect([examsIn(file), file.notes]).toEqual([PAPERS, []]);
    }
    expect(() => readPastedRows("Optics\nLogic\n12 May 2031 10 AM\nLaw\n13 May 2031 2 PM", "")).toThrow(
      "below their papers",
    );
  });

  test("from a PDF's text whose merged cells come once", () => {
    const cells = lines.flatMap((row, at) => row.slice([0, 2, 1, 0][at]));
    const file = readPastedRows(cells.join("\n"), "");
    expect([examsIn(file), file.notes]).toEqual([PAPERS, []]);
  });

  test("from a message, whose year is the student's term's", () => {
    const message = `T3 date sheet
      Mon 12 May
      10 am Optics
      10 am Time Series
      2:30 pm Logic
      Tue 13 May
      10 am Media, Culture & Society`;
    expect(examsIn(readPastedRows(message, "EVEN31")).sort()).toEqual(NAMES);
    expect(() => readPastedRows(message, "")).toThrow("Add the year");
  });
});

test.each([
  ...[
    "12-05-2031",
    "12/5/31",
    "12.05.2031",
    "12. 05. 2031",
    "2031/05/12",
    "2031-05-12 00:00:00",
    "47980",
    "20310512",
  ],
  ...[
    "12 May 2031",
    "12th May, 2031",
    "12-MAY-31",
    "12May2031",
    "12 May '31",
    "May 12th, 2031",
    "12th of May 2031",
  ],
  ...[
    "Monday, 12 May 2031",
    "12-05-2031 (Mon)",
    "MON\\n12/05/2031",
    "'12-05-2031",
    "12 May",
    "May 12",
    "12/05",
  ],
])("%s is 12 May", async (date) => {
  const file = await one(date, "10:00", "Test 3, Even Semester 2030-31");
  expect([examsIn(file), file.notes]).toEqual([[PAPERS[0]], []]);
});

test.each([
  ["10.00 AM - 12.00 Noon", "10:00-12:00"],
  ["2.30 to 4.30 p.m.", "14:30-16:30"],
  ["10-12", "10:00-12:00"],
  ["11 – 1 PM", "11:00-13:00"],
  ["1430-1630 hrs", "14:30-16:30"],
  ["10:00 AM (2 hrs)", "10:00"],
  ["Shift 2 - 2:30 PM", "14:30"],
])("%s is %s", async (time, expected) => {
  expect(examsIn(await one("12-05-2031", time))).toEqual([`2031-05-12 ${expected} 90B11XX101 Optics`]);
});

test("an end has a column of its own, a length is no end, and the title may give the time", async () => {
  const paper = "12-05-2031|90B11XX101|Optics";
  const read = async (rows) => examsIn(await readTable(rows))[0].split(" ")[1];
  expect(await read(`Date|Code|Subject|Reporting time|From|To\n${paper}|9:30|10:00|12:00`)).toBe(
    "10:00-12:00",
  );
  expect(await read(`Date|Code|Subject|Time|Duration\n${paper}|10:00|1:00`)).toBe("10:00");
  expect(await read(`T1 date sheet (all exams 9 AM to 10 AM)\nDate|Code|Subject\n${paper}`)).toBe(
    "09:00-10:00",
  );
});

test.each([14, 15, 22])("a real date in Excel's format %i keeps its day and month", async (format) => {
  const parts = workbookParts({ rows: [HEADER.split("|"), [47980 * 24, "10:00", "90B11XX101", "Optics"]] });
  parts["xl/styles.xml"] = parts["xl/styles.xml"].replace('numFmtId="20"', `numFmtId="${format}"`);
  expect(examsIn(await readTable(zip(parts)))).toEqual([PAPERS[0]]);
});

describe("a doubtful date", () => {
  const two = (first, second, title = "") =>
    readTable(`${title}\n${HEADER}\n${first}|10:00|90B11XX101|Optics\n${second}|10:00|90B11XX103|Logic`);

  test("stops where day first would scatter the papers, or leave the title's month", async () => {
    await expect(two("05/11/2031", "05/12/2031")).rejects.toThrow(
      "file: Row 2 (Optics) has the date “05/11/2031”, which could be 5 Nov 2031 or 11 May 2031. Write the month as a word, such as 11 May 2031, and try again.",
    );
    await expect(one("05/12/2031", "10:00", "Exams, May 2031")).rejects.toThrow("5 Dec 2031 or 12 May 2031");
  });

  test("stops where the file has both orders, or no year", async () => {
    await expect(two("13/05/2031", "05/14/2031")).rejects.toThrow("Row 3 (Logic) has the date “05/14/2031”");
    await expect(one("12 May")).rejects.toThrow("Row 2 (Optics) has the date “12 May”, with no year");
  });

  test("is month first where the file proves it, with a note", async () => {
    const file = await two("5/12/2031", "5/13/2031");
    expect(examsIn(file).map((exam) => exam.slice(0, 10))).toEqual(["2031-05-12", "2031-05-13"]);
    expect(file.notes).toEqual(["The dates were read with the month first, as “5/13/2031” must be."]);
  });

  test("has its year mended by the other rows, and not by an old title", async () => {
    const rows = ["12-05-2031", "13-05-2030", "14-05-2031"].map(
      (date, at) => `${date}|10:00|90B11XX10${at}|Optics`,
    );
    const file = await readTable(["Exams, May 2030", HEADER, ...rows].join("\n"));
    expect(examsIn(file).map((exam) => exam.slice(0, 10))).toEqual([
      "2031-05-12",
      "2031-05-13",
      "2031-05-14",
    ]);
    expect(file.notes).toEqual([expect.stringMatching(/^Row 4 .*“13-05-2030”.*read as 13 May 2031/)]);
  });
});

test("a row that cannot be read is a note, and lends nothing to the rows below", async () => {
  const file = await readTable(`${HEADER}|Day|Remarks
    12-05-2031|10:00|90B11XX101|Optics
    To be announced|10:00|90B11XX102|Logic
    ||90B11XX103|Ethics
    31-04-2031|10:00|90B11XX104|Botany
    14-05-2031|soon|90B11XX105|Drawing
    15-05-2031||90B11XX106|Poetry
    16-05-2031|02.30 AM|90B11XX107|Stars
    17-05-2031|10:00|90B11XX108|Music||Postponed
    ||90B11XX109|Dance|Monday
    19-05-2031|10:00||
    20-05-2031|10:00|90B11XX110|Law|Friday`);
  expect(examsIn(file)).toEqual([PAPERS[0], "2031-05-20 10:00 90B11XX110 Law"]);
  expect(file.notes).toEqual([
    "Row 12 (Law) is listed for a Friday, but its date is Tuesday, 20 May 2031. The date was used.",
    "Row 3 (Logic) was left out: “To be announced” is not a date like 11-05-2026.",
    "Row 4 (Ethics) was left out: “To be announced” is not a date like 11-05-2026.",
    "Row 5 (Botany) was left out: “31-04-2031” is not a real date.",
    "Row 6 (Drawing) was left out: “soon” is not a time like 10.00 AM.",
    "Row 7 (Poetry) was left out: it has no time.",
    "Row 8 (Stars) was left out: it would start at 02:30: check its AM or PM.",
    "Row 9 (Music) was left out: it is marked “Postponed”.",
    "Row 10 (Dance) was left out: it is listed for a Monday, but the date above it is Saturday, 17 May 2031.",
    "Row 11 (after Dance) was left out: it names no paper.",
  ]);
});

test("a misspelt date in a row of its own, or time over a column, is not replaced by the one before", async () => {
  const bands = await readTable("12 May 2031 10:00\n90B11XX101|Optics\n13 Mya 2031\n90B11XX103|Logic");
  const columns = await readTable("Date|10:00 AM|2.3O PM\n12-05-2031|90B11XX101 Optics|90B11XX103 Logic");
  for (const file of [bands, columns]) {
    expect(examsIn(file)).toEqual([PAPERS[0]]);
    expect(file.notes).toContainEqual(expect.stringMatching(/Logic\) was left out: “(13 Mya 2031|2.3O PM)”/));
  }
});

test.each([
  "C++",
  "संस्कृत",
  "Total Quality Management",
  "Contact Mechanics",
  "MS Office",
  "Test Engineering",
  "SAT Solvers",
  "Industry 5.0",
])("“%s” is a subject", async (name) => {
  const file = await readTable(`Subject|Date|Time\nOptics|12-05-2031|10:00\n${name}`);
  expect(file.terms[0].exams.map((exam) => exam.name)).toEqual(["Optics", name]);
});

test("a remark that names a paper is a note, and no exam", async () => {
  const file = await readTable(
    `${HEADER}\n12-05-2031|10:00|90B11XX101|Optics\nNote: 90B11XX102 will be held on 30 May 2031.`,
  );
  expect([examsIn(file), file.notes]).toEqual([
    [PAPERS[0]],
    ["Row 3 has a remark on 90B11XX102. Read it in the file."],
  ]);
});

test("a table past the limit is refused", async () => {
  await expect(readTable(HEADER + "\n12-05-2031|10:00|90B11XX101|Optics".repeat(12_500))).rejects.toThrow(
    "over 50,000 filled cells",
  );
});

test("a struck paper is a note", async () => {
  const struck = ["90B11XX103", { text: "Logic", struck: true }];
  const rows = [HEADER.split("|"), ["12-05-2031", 10, "90B11XX101", "Optics"], ["12-05-2031", 10, ...struck]];
  const file = await readTable(workbook({ rows }));
  expect([examsIn(file), file.notes]).toEqual([
    [PAPERS[0]],
    ["Row 3 (Logic) was left out: it is struck through."],
  ]);
});

test("contact details and invigilators reach neither the exams nor the notes", async () => {
  const file = await readTable(`${HEADER}|Faculty
    12-05-2031|10:00|90B11XX101|Optics (Dr. Asha Verma, asha@example.org)|Ravi Rao
    12-05-2031|10:00|90B11XX102|Time Series Ph: +91 98765 43210|Ravi Rao
    ask Dr. Asha Verma, 0120-2594300|10:00|90B11XX103|Logic\\nInvigilator: Ravi Rao|Ravi Rao
    |||Meera Nair
    For queries: Kiran Das, 9876543210`);
  expect(examsIn(file)).toEqual(PAPERS.slice(0, 2));
  expect(file.notes).toHaveLength(2);
  expect(JSON.stringify(file)).not.toMatch(/Asha|Ravi|Meera|Kiran|example|98765|2594300/);
});

test("without a header, a column that may hold people is not taken for the names", async () => {
  const file = await readTable("12-05-2031|10:00|Optics|90B11XX101|Asha Verma");
  expect(examsIn(file)).toEqual(["2031-05-12 10:00 90B11XX101 90B11XX101"]);
  expect(file.notes).toEqual([expect.stringContaining("Add a header row")]);
  await expect(readTable("12-05-2031|10:00|Asha Verma|Optics")).rejects.toThrow("Add a header row");
});

test("a date sheet without times says so", async () => {
  await expect(readTable("T1 date sheet\nDate|Code|Subject\n12-05-2031|90B11XX101|Optics")).rejects.toThrow(
    "Row 3 (Optics) was left out: it has no time.",
  );
});

test("an odd term's exams in January stay in it", async () => {
  expect((await one("08-01-2031", "10:00", "Exams, Odd Semester 2030")).terms[0].term).toBe("ODD30");
});

test.each([
  workbook({ rows: [["28.12.2025"], ...SMALL_TIMETABLE] }),
  workbook(
    { rows: SMALL_TIMETABLE },
    {
      rows: [
        ["Holiday", "Date"],
        ["Kite Day", "14 Jan 2026"],
      ],
    },
  ),
  csvOf("Commencement of classes|2 Jan 2026\n|9-9.50|10-10.50\nMON|Optics|Logic\nTUE|Logic\nWED|Optics"),
  csvOf("Initials|Name|Date of joining\nAV|Asha Verma|12-05-2011\nRR|Ravi Rao|03-01-2019"),
  csvOf("Curriculum, approved 12 May 2031\nCode|Subject|Credits\n90B11XX101|Optics|4.00"),
  csvOf("Invigilation duties\nDate|Time|Name\n12-05-2031|10:00|Asha Verma"),
])("a timetable or a list with a date in it is no date sheet (%#)", async (bytes) => {
  expect(await readTable(bytes)).toBeNull();
});

test("among other rows, every code ends as an exam that can be stored, or in a note", async () => {
  const date = fc.constantFrom(
    "12-05-2031",
    "14 May 2031",
    "",
    "-do-",
    "TBA",
    "30-02-2031",
    "12-14 May 2031",
  );
  const time = fc.constantFrom("10:00", "2.30-4.30 PM", "", "FN", "25:00", "?");
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(date, time), { maxLength: 9 }), async (rows) => {
      const lines = [["13-05-2031", "10:00"], ...rows].map(
        (cells, at) => `${cells.join("|")}|90B11XX10${at}|`,
      );
      const file = await readTable([HEADER, ...lines].join("\n"));
      const exams = file.terms.flatMap((term) => term.exams.map((exam) => z.parse(examSchema, exam)));
      const seen = [...exams.map(({ code }) => code), ...(file.notes.join().match(/90B\w+/g) ?? [])];
      expect(seen.sort()).toEqual(lines.map((_, at) => `90B11XX10${at}`));
    }),
  );
});
