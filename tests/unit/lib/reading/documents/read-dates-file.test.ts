import fc from "fast-check";
import * as z from "zod/mini";
import { expect, test } from "vitest";
import { examSchema, termDatesSchema } from "@/lib/model/dates";
import { readDatesFile } from "@/lib/reading/documents/read-dates-file";

const read = (text: string) => readDatesFile("file", Buffer.from(text));
const line = (summary: string, from: string, to = from) => ({
  summary,
  start: { date: from },
  end: { date: to },
});
const paper = (fields: object) => ({
  subject_code: "90B11XX101",
  subject_name: "Optics",
  exam_date: "05-03-2031",
  exam_time: "10.00 AM",
  ...fields,
});
const ics = (...events: string[]) =>
  [
    "BEGIN:VCALENDAR",
    ...events.flatMap((event) => ["BEGIN:VEVENT", ...event.split("|"), "END:VEVENT"]),
    "END:VCALENDAR",
  ].join("\r\n");

const YEAR = [
  line("Commencement of Academic Activities for UG 1st Year", "2030-07-10"),
  line("Commencement of Classes (except 1st Sem)", "2030-07-22"),
  line("Classes to be over", "2030-11-29"),
  line("Commencement of Classes", "2031-01-03"),
  line("Classes to be over", "2031-05-07"),
  line("Commencement of Classes", "2031-06-05"),
];

test("one calendar gives two terms, and first-years their own first day", async () => {
  expect(await read(JSON.stringify(YEAR))).toMatchObject({
    notes: [],
    terms: [
      {
        term: "ODD30",
        dates: { firstDay: "2030-07-22", firstYearsFirstDay: "2030-07-10", lastDay: "2030-11-29" },
      },
      { term: "EVEN31", dates: { firstDay: "2031-01-03", firstYearsFirstDay: null, lastDay: "2031-05-07" } },
    ],
  });
});

test.each([
  ["Holiday - Harvest Day*", "holiday Harvest Day"],
  ["Student Vacation (Autumn break)", "break Autumn break"],
  ["T1 Examination & Results - Examination Schedule", "exams T1 exams"],
  ["Mid Term/ T2 Examination", "exams T2 exams"],
  ["End Semester Examination", "exams End-semester exams"],
  ["Holiday - Faculty Vacations (Autumn)", undefined],
  ["Attendance Review before T1 exam", undefined],
  ["T1 Examination & Results - Results Uploading", undefined],
  ["Make-up Examination", undefined],
  ["Supplementary Exam Schedule", undefined],
  ["Summer Semester End Term Test", undefined],
  ["End Semester Seminar for Labs", undefined],
])("“%s” cancels classes as: %s", async (summary, expected) => {
  const file = await read(JSON.stringify([...YEAR, line(summary, "2030-09-02", "2030-09-04")]));
  const closure = file?.terms[0]?.dates?.closures[0];
  expect(closure && `${closure.kind} ${closure.name}`).toBe(expected);
  expect(closure ?? file?.terms[0]?.dates?.events[2]).toMatchObject({ from: "2030-09-02", to: "2030-09-04" });
});

test("a list of holidays alone cancels no other day, and says what was guessed", async () => {
  const file = await read(JSON.stringify([line("Holiday - Kite Day", "2031-01-14")]));
  expect(file?.terms).toMatchObject([
    { term: "EVEN31", dates: { firstDay: "2031-01-01", lastDay: "2031-06-30" } },
  ]);
  expect(file?.notes).toContain(
    "The calendar names no last day of classes for EVEN31, so 30 Jun 2031 is a guess.",
  );
});

test.each([
  ["02.30 PM", "14:30", null],
  ["12.00 PM", "12:00", null],
  ["12 noon", "12:00", null],
  ["14:30", "14:30", null],
  ["2.30 - 4.30 PM", "14:30", "16:30"],
  ["9 AM to 10 AM", "09:00", "10:00"],
])("an exam at %s starts at %s, with the day before the month", async (exam_time, start, end) => {
  const file = await read(JSON.stringify([paper({ exam_time })]));
  expect(file?.terms).toEqual([
    {
      term: "EVEN31",
      dates: null,
      exams: [{ code: "90B11XX101", name: "Optics", date: "2031-03-05", start, end }],
    },
  ]);
});

test("a bad row is named, and the rest are read", async () => {
  const file = await read(
    JSON.stringify([paper({ exam_date: "31-02-2031" }), paper({ exam_day: "Monday" })]),
  );
  expect(file?.terms[0]?.exams).toHaveLength(1);
  expect(file?.notes).toEqual([
    "Row 1 (Optics) was left out: “31-02-2031” is not a date like 11-05-2026.",
    "Optics is listed for a Monday, but its date is Wednesday, 5 March 2031. The date was used.",
  ]);
});

test("an .ics ends its days exclusively, and its exams come in India's time", async () => {
  const file = await read(
    ics(
      "SUMMARY:Classes begin|DTSTART;VALUE=DATE:20310103",
      "SUMMARY:Last day of classes|DTSTART;VALUE=DATE:20310507|DTEND;VALUE=DATE:20310508",
      "SUMMARY:Colours|CATEGORIES:Holiday|DTSTART;VALUE=DATE:20310310|DTEND;VALUE=DATE:20310312",
      "SUMMARY:Optics (90B11XX101)|DTSTART:20310512T043000Z|DTEND:20310512T063000Z",
      "SUMMARY:Exam: Maths|DTSTART;TZID=Asia/Kolkata:20310513T143000",
      "SUMMARY:Choir|DTSTART:20310106T120000Z|RRULE:FREQ=WEEKLY",
    ),
  );
  expect(file).toMatchObject({
    notes: ["“Choir” was left out: it repeats, which holidays and exams do not."],
    terms: [
      {
        dates: {
          firstDay: "2031-01-03",
          lastDay: "2031-05-07",
          closures: [{ name: "Colours", from: "2031-03-10", to: "2031-03-11" }],
        },
        exams: [
          { code: "90B11XX101", name: "Optics", start: "10:00", end: "12:00" },
          { name: "Maths", start: "14:30", end: null },
        ],
      },
    ],
  });
});

test("a byte order mark or UTF-16 changes nothing", async () => {
  const text = JSON.stringify(YEAR);
  expect(await read(`\uFEFF${text}`)).toEqual(await read(text));
  expect(await readDatesFile("file", Buffer.from(`\uFEFF${text}`, "utf16le"))).toEqual(await read(text));
});

test.each(['{"1": {"timetable": {}}}', "Day,9-10\nMON,", "PK\x03\x04", "[]", ""])(
  "%j is left to the timetable reader",
  async (text) => {
    expect(await read(text)).toBeNull();
  },
);

test("a cut-off or useless calendar says so", async () => {
  await expect(read(JSON.stringify(YEAR).slice(0, 200))).rejects.toThrow("damaged or cut off");
  await expect(read("BEGIN:VCALENDAR\r\nBEGIN:VEVENT\r\nSUMM")).rejects.toThrow("damaged or cut off");
  await expect(read(JSON.stringify([line("Picnic", "2031-01-14")]))).rejects.toThrow(
    "no teaching days, holidays or exams",
  );
});

test("whatever else a file holds, what is read can be stored", async () => {
  const row = fc.oneof(
    fc.jsonValue(),
    fc.record({ exam_time: fc.string(), exam_date: fc.string() }).map(paper),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(row), async (rows) => {
      const file = await read(JSON.stringify([...YEAR, ...rows]));
      expect(file?.terms.map(({ dates }) => termDatesSchema.safeParse(dates).success)).toEqual([true, true]);
      expect(file?.terms.flatMap(({ exams }) => exams.map((exam) => z.parse(examSchema, exam))).length).toBe(
        rows.length - file!.notes.length,
      );
    }),
  );
});
