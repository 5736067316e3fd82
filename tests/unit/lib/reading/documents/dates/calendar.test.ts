import { expect, test } from "vitest";
import { fitsSheet } from "@/lib/model/dates";
import { csvOf, readTable } from "@/tests/support/date-tables";

const CALENDAR = `
  |||Updated on 01 Jan 2031
  ACADEMIC CALENDAR 2030-31
  S. No.|Event|ODD SEMESTER (Jul-Dec 2030)|EVEN SEMESTER (Jan-Jun 2031)
  1.|Commencement of Classes
  |First year|10th July 2030|--
  |All other batches|22.07.2030|Jan 3, 2031
  2.|T1 Examination & Results
  |Attendance Review|30 Aug 2030 (FN)|To be notified
  |Examination Schedule|02 - 07 Sept 2030|10 to 15 Feb
  |Grade Freezing|Upto 16 Sep 2030|By 24Feb2031
  3.|Semester Break – Lamps (Odd) / Colours (Even) @|28 Oct - 03 Nov 2030|10-16 Mar 2030
  4.|Classes to be over|29 Nov2030|07-05-2031
  5.|Debar list to be displayed|30 Nov 2030|- -
  6.|End Semester Examination|2-12 Dec 2030|12-22 May 2031
  7.|Summer Semester (05 June-14 Jul 2031)
  |Commencement of Classes|--|05 June 2031
  |End Term Test|--|15-17 July 2031
  8.|Convocation||
  LIST OF HOLIDAYS
  ODD SEMESTER 2030||EVEN SEMESTER 2031
  1. Freedom Day 15 Aug 2030 (Thu) 2. Lamp Day 3 & 4 Oct 2030||1. May Day 01 May 2031 • Moon Feast* 14 April 2031 (Mon)
  Student Vacation
  |From|To
  Winter|15 Dec 2030|31 Dec 2030
  Faculty Vacation
  Spring|01 Apr 2031|05 Apr 2031`;

const closuresOf = ({ dates }) =>
  dates.closures.map(({ kind, name, from, to }) => `${kind} ${from} ${to.slice(5)} ${name}`);
const daysOf = ({ term, dates }) => [term, dates.firstYearsFirstDay, dates.firstDay, dates.lastDay];
const separate = (title, start = "2 Sep 2030", end = "20 Dec 2030") =>
  readTable(`${title}\nEvent|Date\nCommencement of classes|${start}\nLast day of classes|${end}`);

test("rows take their meaning from headings and columns", async () => {
  const { terms, audience } = await readTable(CALENDAR);
  expect(audience).toBeUndefined();
  expect(terms.map(daysOf)).toEqual([
    ["ODD30", "2030-07-10", "2030-07-22", "2030-11-29"],
    ["EVEN31", null, "2031-01-03", "2031-05-07"],
  ]);
  expect(terms.map(closuresOf)).toEqual([
    [
      "holiday 2030-08-15 08-15 Freedom Day",
      "exams 2030-09-02 09-07 T1 exams",
      "holiday 2030-10-03 10-04 Lamp Day",
      "break 2030-10-28 11-03 Semester Break – Lamps",
      "exams 2030-12-02 12-12 End-semester exams",
      "break 2030-12-15 12-31 Winter vacation",
    ],
    [
      "exams 2031-02-10 02-15 T1 exams",
      "break 2031-03-10 03-16 Semester Break – Colours",
      "holiday 2031-04-14 04-14 Moon Feast",
      "holiday 2031-05-01 05-01 May Day",
      "exams 2031-05-12 05-22 End-semester exams",
    ],
  ]);
  expect(terms[0].dates.events.map(({ name }) => name).slice(2)).toEqual([
    "Attendance Review",
    "T1 Examination & Results - Grade Freezing",
    "Classes to be over",
    "Debar list to be displayed",
  ]);
});

test("a mended year and each row without a date is a note", async () => {
  expect((await readTable(CALENDAR)).notes).toEqual([
    "Row 11 (Semester Break – Colours) has “10-16 Mar 2030”, in another year than the dates around it. It was read as 10–16 Mar 2031.",
    "Row 8 (Attendance Review) also has “To be notified”, which has no date.",
    "Row 18 (Convocation) was left out: it has no date.",
  ]);
});

test("a year that could be mended in two ways is not", async () => {
  const file = await readTable(`Academic Calendar 2030-31
    Classes begin|8 Jul 2030\nClasses end|29 Nov 2030\nResults|30 Jul 2031\nFair|20 Jul 2029`);
  expect(file.terms[0].dates.events[0]).toMatchObject({ name: "Fair", from: "2029-07-20" });
  expect(file.notes).toEqual([expect.stringContaining("It was kept: check its year")]);
});

test("another separator or encoding reads the same", async () => {
  const utf16 = Buffer.from(`\uFEFF${csvOf(CALENDAR, "\t")}`, "utf16le");
  for (const bytes of [csvOf(CALENDAR, ";"), utf16])
    expect(await readTable(bytes)).toEqual(await readTable(CALENDAR));
});

test.each([
  "List of Holidays 2031\nS.No|Name|Date|Day\n1|Kite Day|14 Jan|Tuesday\n2|Colours|10-11 March|",
  "Date|Holiday\n14/01/2031|Kite Day\n10/03/2031 to 11/03/2031|Colours",
  "Holidays\nOccasion|From|To\nKite Day|14-01-2031|14-01-2031\nColours|10-03-2031|11-03-2031",
  "Holidays\nTo|Occasion|From\n47862|Kite Day|47862\n47918|Colours|47917",
  "Holidays\n1. Kite Day 14 Jan 2031 (Tue) 2. Colours 10-11 Mar 2031 (Mon-Tue)",
  "Holidays\n1|Kite Day|14 Jan 2031|2|Colours|10 & 11 Mar 2031",
  "Holidays\nKite Day\\nColours|14 Jan 2031\\n10-11 Mar 2031",
  "List of Holidays\n14 Jan 2031 (Tue) Kite Day, 10 Mar 2031 - 11 Mar 2031 Colours",
  "Event|Date|Type\nKite Day|2031-01-14|Holiday\nColours|March 10-11, 2031|Holiday",
  "List of Holidays\n1|Kite Day|14 Jan 2031\n2|Moon Feast\n3|Colours|10-11 Mar 2031\nRestricted Holidays\n1|Boat Day|2 Apr 2031",
])("holidays are read from %j", async (rows) => {
  expect(closuresOf((await readTable(rows)).terms[0])).toEqual([
    "holiday 2031-01-14 01-14 Kite Day",
    "holiday 2031-03-10 03-11 Colours",
  ]);
});

test("two first days are not chosen between in silence", async () => {
  const file = await readTable(
    "Activity|UG|PG\nClasses begin|3 Jan 2031|9 Jan 2031\nTest-1|10-12 Feb 2031\nClasses end|7 May 2031",
  );
  expect(closuresOf(file.terms[0])).toEqual(["exams 2031-02-10 02-12 T1 exams"]);
  expect(file.notes).toEqual([
    "Classes of EVEN31 start on both 3 Jan 2031 and 9 Jan 2031. The first was used.",
  ]);
});

test("a test whose week is not found says so", async () => {
  const file = await readTable(
    "1|Classes begin|3 Jan 2031\n2|T1 Examination\n|Papers|10-15 Feb 2031\n3|Classes end|7 May 2031",
  );
  expect(file.notes).toEqual([
    "No row under “T1 Examination” is named Examination Schedule, so it cancels no classes.",
  ]);
});

test("a calendar with a time in it is still a calendar, and keeps no contact details", async () => {
  const file = await readTable(`Academic Calendar 2030-31 (BCA), office@example.org
    Event|Date|Time
    Classes begin|3 Jan 2031|9:00 AM
    Fair (call 98765 43210)|4 Feb 2031|10:00 AM
    Classes end|7 May 2031
    Write to office@example.org`);
  expect(file.terms.map(daysOf)).toEqual([["EVEN31", null, "2031-01-03", "2031-05-07"]]);
  expect(JSON.stringify(file)).not.toMatch(/example|98765/);
});

test("a late or an early start keeps its term", async () => {
  expect((await separate("Calendar", "16 Sep 2030", "10 Jan 2031")).terms.map(daysOf)).toEqual([
    ["ODD30", null, "2030-09-16", "2031-01-10"],
  ]);
  expect((await separate("Calendar", "9 Dec 2030", "8 Feb 2031")).terms.map(daysOf)).toEqual([
    ["EVEN31", null, "2030-12-09", "2031-02-08"],
  ]);
});

test.each([
  ["(EVEN SEMESTER 2031 : MBA Semester 3)", { label: "MBA Semester 3", campus: "MBA", year: 2 }],
  ["Academic Calendar 2030-31 for BCA", { label: "BCA", campus: "BCA" }],
  ["M.Tech II semester", { label: "M.Tech II semester", campus: "MTech", year: 1 }],
  ["B.Tech III Sem, Sector-128", { label: "B.Tech III Sem, Sector-128", campus: "128", year: 2 }],
  ["Academic Calendar (Late Admissions)", { label: "Late Admissions", year: 1 }],
  ["BBA & B.Sc. I, III Sem", { label: "BBA & B.Sc. I, III Sem", campuses: ["BSc", "BBA"], years: [1, 2] }],
  [
    "B.Tech first year, late admissions",
    { label: "B.Tech first year, late admissions", campuses: ["62", "128"], year: 1 },
  ],
  ["JIIT, A-10, Sector 62, Noida\nAcademic Calendar, Odd Semester 2030", undefined],
  ["Academic Year 2030-31: all UG and PG programmes (except MBA)", undefined],
  ["Academic Calendar (Sector 62 & 128)", undefined],
])("the title %j is for %j", async (title, audience) => {
  expect((await separate(title)).audience).toEqual(audience);
});

test("an audience fits only its own sheets", async () => {
  const sheets = [
    ["62", 1],
    ["128", 1],
    ["62", 2],
    ["BCA", 1],
    ["m.tech", 1],
    [null, null],
  ];
  const fitting = async (title) => {
    const { audience } = await separate(title);
    return sheets
      .filter(([campus, year]) => fitsSheet(audience, { campus, year }))
      .map((sheet) => sheet.join("/"));
  };
  expect(await fitting("B.Tech first year")).toEqual(["62/1", "128/1"]);
  expect(await fitting("M.Tech")).toEqual(["m.tech/1"]);
  expect(await fitting("Academic Calendar")).toHaveLength(6);
});
