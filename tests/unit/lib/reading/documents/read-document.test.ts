import { describe, expect, test } from "vitest";
import { readDocument } from "@/lib/reading/documents/read-document";
import { semesterIn, termIn } from "@/lib/reading/documents/titles";
import { workbookOf } from "@/sample/workbook";
import { csvOf, CURRICULUM, EXAMS_JSON, FACULTY, FIRST_YEAR } from "@/tests/support/pack";
import { RuledPdf } from "@/tests/support/ruled-pdf";
import { engine } from "@/tests/support/terms";
import { workbook } from "@/tests/support/workbook";

const read = (content, name = "file") => readDocument(engine, name, Buffer.from(content));
const listOf = async (content, name?) => (await read(content, name)).lists[0];
const peopleIn = async (content) =>
  (await listOf(content)).teachers.map(({ initials, name, departments }) =>
    `${initials} ${name} ${departments}`.trim(),
  );

const PEOPLE = [
  "ATI Ms. Alpha Tina CS",
  "PQ Prof. Pia Quill HS",
  "RS Dr. Rho Sigma HS",
  "ATI Dr. Amit Tire MA",
  "MNO Dr. Mona Noor MA",
];

test("each kind is told from its content, and a timetable's legends are no list", async () => {
  const files = [workbookOf(FIRST_YEAR), FACULTY, EXAMS_JSON];
  expect(await Promise.all(files.map(async (file) => (await read(file)).kind))).toEqual([
    "timetable",
    "lists",
    "dates",
  ]);
});

describe("a faculty list", () => {
  test.each([
    ["as typed", FACULTY],
    ["with semicolons", FACULTY.replaceAll(",", ";")],
    ["with tabs and empty rows", FACULTY.replaceAll(",", "\t").replaceAll("\n", "\r\n\r\n")],
    ["with stops in its initials", FACULTY.replace("PQ", "P.Q.")],
    ["in capitals", FACULTY.toUpperCase()],
    ["in small letters", FACULTY.toLowerCase()],
    ["in UTF-16", Buffer.from(`\ufeff${FACULTY}`, "utf16le")],
    ["as a workbook", workbook({ rows: FACULTY.split("\n").map((line) => line.split(",")) })],
  ])("gives departments side by side and stacked, %s", async (_how, content) => {
    expect(await peopleIn(content)).toEqual(PEOPLE);
  });

  test("may have its names first, a column of departments, or both in one cell", async () => {
    const table =
      "No,Name,Designation,Initials,Department,Phone\n1,Pia Quill,Professor,PQ,Physics,9810012345\n2,Rho Sigma,Lecturer,RS,ECE,";
    expect(await peopleIn(table)).toEqual(["PQ Pia Quill PH", "RS Rho Sigma EC"]);
    expect(await peopleIn("Faculty\nPQ : Pia Quill\nRS: RHO SIGMA")).toEqual([
      "PQ Pia Quill",
      "RS Rho Sigma",
    ]);
  });

  test.each([
    ["Initials,Name,Department,Remarks\nPQ,Pia Quill,Physics,\nRS,Rho Sigma,ECE,Exam cell"],
    ["Name,Initials,Deptt.,Remarks\nPia Quill,PQ,Physics,On leave\nRho Sigma,RS,ECE,"],
    ["Initials,Name,Department,Remarks,Initials,Name,Department\nPQ,Pia Quill,Physics,Head,RS,Rho Sigma,ECE"],
  ])("keeps its departments beside remarks: %j", async (table) => {
    expect(await peopleIn(table)).toEqual(["PQ Pia Quill PH", "RS Rho Sigma EC"]);
  });

  test("keeps nothing of a contacts tab, a hidden tab, or an address beside a name", async () => {
    const rows = [["Faculty"], ["PQ", "Dr. Pia Quill pq@example.org"], ["RS", "Dr. Rho Sigma 98100-12345"]];
    const contacts = [
      ["NAME", "DEPARTMENT", "MAIL"],
      ["Dr. Team Lead", "ECE", "lead@example.org"],
      ["Dr. Other Member", "HSS", "x@example.org"],
    ];
    const old = [["Faculty"], ["OT", "Dr. Old Timer"]];
    const document = await read(
      workbook({ rows }, { name: "Team", rows: contacts }, { name: "Old", hidden: true, rows: old }),
    );
    expect(document.lists.flatMap(({ teachers }) => teachers.map(({ name }) => name))).toEqual([
      "Dr. Pia Quill",
      "Dr. Rho Sigma",
    ]);
    expect(JSON.stringify(document)).not.toMatch(/@|12345|Lead/);
  });

  test("takes its term and sector from its title, else from its file's name", async () => {
    expect(
      await listOf(`Faculty of JIIT-128 (Even Semester 2025-26)\n${FACULTY}`, "odd24.csv"),
    ).toMatchObject({ term: "EVEN26", campus: "128" });
    expect(await listOf(FACULTY, "faculty-odd24.csv")).toMatchObject({ term: "ODD24", campus: null });
    expect(await listOf(FACULTY)).toMatchObject({ term: null });
  });

  test("past the limit is refused", async () => {
    const rows = Array.from(
      { length: 3001 },
      (_, at) => `PQ,Dr. Pia Q${[...String(at)].map((digit) => "abcdefghij"[digit]).join("")}`,
    );
    await expect(read(rows.join("\n"))).rejects.toThrow("limit of 3000");
  });
});

describe("a list of courses", () => {
  test("as a curriculum's PDF gives semesters and hours", async () => {
    const pdf = new RuledPdf();
    CURRICULUM.forEach((row, at) =>
      row.length === 1 ? pdf.box(at, 0, row[0], { colSpan: 5 }) : pdf.row(at, row),
    );
    const list = await listOf(pdf.bytes());
    expect(list).toMatchObject({ kind: "curriculum", since: 2024, term: null });
    expect(list.courses).toEqual((await listOf(csvOf(CURRICULUM))).courses);
    expect(list.courses[2]).toEqual({
      codes: ["94B16HS111"],
      name: "Speaking Skills Lab",
      semesters: [2],
      hours: { L: 0, T: 0, P: 2 },
    });
  });

  test("parts a choice of two, keeps a placeholder that has hours, and gives the closing electives no semester", async () => {
    const more = [
      ["94B11CS323 94B11CS324", "Clouds OR Ciphers", "3", "0", "0"],
      ["xxxxxxx", "Juggling Lab", "1", "0", "2"],
      ["XXXXXXX", "Summer Training"],
      ["Tentative List of Electives"],
      ["Course Code", "Course Name", "Course Code", "Course Name"],
      ["90B12CS332", "Knots", "91B12CS415", "Kites"],
    ];
    const { courses } = await listOf(csvOf([...CURRICULUM, ...more]));
    expect(
      courses.slice(3).map(({ codes, name, semesters = "" }) => `${codes} ${name} ${semesters}`),
    ).toEqual([
      "94B11CS323 Clouds 2",
      "94B11CS324 Ciphers 2",
      "XXXXXXX Juggling Lab 2",
      "90B12CS332 Knots ",
      "91B12CS415 Kites ",
    ]);
  });

  test.each([
    [
      ",CODE,SUBJECT CODE,SUBJECT NAME\nLD4B11,CS414,91B12CS414,Knots-DE4",
      { codes: ["D4B11", "CS414", "91B12CS414"], name: "Knots" },
    ],
    [
      "Subject Name,Code,Sem,L-T-P\nKnots,91b12cs414,VII,3-0-2",
      { codes: ["91B12CS414"], name: "Knots", semesters: [7], hours: { L: 3, T: 0, P: 2 } },
    ],
    ["Code,Student,Course Name\n91B12CS414,Pia Quill,Knots", { codes: ["91B12CS414"], name: "Knots" }],
  ])("%j gives its course", async (content, course) =>
    expect((await listOf(content)).courses).toEqual([course]),
  );
});

test.each([
  ["a shopping list", "Milk,2\nBread,1"],
  ["a table of other abbreviations", "US,United States\nUK,United Kingdom\nNZ,New Zealand"],
  [
    "a list of contacts",
    "Name,Department,Mail\nDr. Team Lead,ECE,lead@example.org\nDr. Other Member,HSS,x@example.org",
  ],
  ["a picture", Buffer.from("\x89PNG", "latin1")],
])("%s is refused with the kinds that are read", async (_what, content) => {
  await expect(read(content)).rejects.toThrow(
    /timetable, a faculty list, an elective list or curriculum, an academic calendar, a date sheet, and a table of notices/,
  );
});

test("a timetable that has lost its times is not taken for the list in its legend", async () => {
  await expect(read("MON,LA1(CS211)-G1/PQ\nSubject Code,Subject Name\n91B12CS211,Knots")).rejects.toThrow(
    "no row of times",
  );
});

test("a timetable with a huge table below it is refused, and one beside a huge tab is read", async () => {
  const rows = [
    ["", "9-9.50", "10-10.50", "11-11.50"],
    ["MON", "LA1(CS211)-G1/PQ"],
  ];
  const marks = Array.from({ length: 3400 }, (_, at) => [String(at), "7", "8"]);
  await expect(read(csvOf([...rows, ...marks]))).rejects.toThrow("limit of 10,000 filled cells");
  const { catalogs } = await read(workbook({ rows }, { name: "Marks", rows: marks }));
  expect(catalogs.map(({ classes }) => classes.length)).toEqual([1]);
});

test("titles give their term and semester", () => {
  expect(["faculty_even26", "ODD SEMESTER 2026-27", "Seven 26", "odd 1234"].map(termIn)).toEqual([
    "EVEN26",
    "ODD26",
    null,
    null,
  ]);
  expect(["BCA IV SEMESTER", "Semester: 3", "EIGHTH SEM", "Seminar"].map(semesterIn)).toEqual([
    4,
    3,
    8,
    null,
  ]);
});
