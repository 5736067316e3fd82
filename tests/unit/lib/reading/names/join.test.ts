import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { teacherOf } from "@/lib/model/catalog";
import { readDocument } from "@/lib/reading/documents/read-document";
import { examEvidence, sheetEvidence } from "@/lib/reading/names/evidence";
import { nameSheet } from "@/lib/reading/names/join";
import { isSamePerson } from "@/lib/reading/names/people";
import { courseCase, personCase } from "@/lib/reading/names/ordinary-case";
import { workbookOf } from "@/sample/workbook";
import {
  csvOf,
  CURRICULUM,
  EXAMS,
  FACULTY,
  FIRST_YEAR,
  FIRST_YEAR_128,
  SECOND_YEAR,
} from "@/tests/support/pack";
import { engine } from "@/tests/support/terms";

const sheetOf = async (source, faculty = []) =>
  (await engine.read(await engine.open("a.xlsx", workbookOf(source, faculty))))[0];
const listOf = async (text, name = "list.csv") =>
  (await readDocument(engine, name, Buffer.from(text))).lists[0];
const small = (lines, title = "B.TECH IV SEMESTER EVEN 2026", legend = "") =>
  sheetOf(`${title}\nTab\n\n${lines}\n\n${legend}`);

const [first, first128, second] = await Promise.all(
  [FIRST_YEAR, FIRST_YEAR_128, SECOND_YEAR].map((source) => sheetOf(source)),
);
const [faculty, curriculum] = [
  await listOf(FACULTY, "staff.csv"),
  await listOf(csvOf(CURRICULUM), "courses.csv"),
];
const exams = examEvidence("EVEN26", EXAMS);
const ALL = [...[first, first128, second].map(sheetEvidence), faculty, curriculum, exams];

const classOf = (catalog, code, type = "L") =>
  catalog.classes.find((item) => item.code === code && item.type === type);
const nameOf = (catalog, evidence, code, type?) => classOf(nameSheet(catalog, evidence), code, type).subject;
const asked = (catalog) =>
  (catalog.questions ?? []).map(({ candidates }) => candidates.map(({ answer }) => answer));
const whoTeaches = (named, code) =>
  teacherOf(named, classOf(named, code), classOf(named, code).teachers[0])?.name;

describe("courses", () => {
  test.each([
    [
      "the other sector's sheet",
      [sheetEvidence(first128)],
      "Values and Ethics (VE)",
      "the timetable (Year 1 · Sector 128 · Even 2026)",
    ],
    ["the curriculum", [curriculum], "Values and Ethics", "the curriculum (courses.csv)"],
  ])("by %s, HS111's lectures are one course and its lab another", (_source, evidence, subject, namedBy) => {
    const named = nameSheet(first, evidence);
    expect(classOf(named, "HS111")).toMatchObject({ subject, namedBy, subjectId: "HS111" });
    expect(classOf(named, "HS111", "P")).toMatchObject({
      subject: "Speaking Skills Lab",
      fullCode: "94B16HS111",
      subjectId: "HS111",
    });
  });

  test("a lab does not take its lecture's name where nothing names it", () => {
    expect([nameOf(first, [exams], "HS111"), nameOf(first, [exams], "HS111", "P")]).toEqual([
      "Values and Ethics",
      "HS111",
    ]);
  });

  test("a lab that had only its lecture's entry in the legend gets its own course", async () => {
    const sheet = await sheetOf(`${FIRST_YEAR}\nHS111 | Values and Ethics`);
    expect([nameOf(sheet, [], "HS111", "P"), nameOf(sheet, [curriculum], "HS111", "P")]).toEqual([
      "Values and Ethics",
      "Speaking Skills Lab",
    ]);
  });

  test("a stale legend's name finds its course under another number, and not the other batch's course", () => {
    expect(classOf(first, "CI121").subject).toBe("Kite Building (?)");
    const { subjects } = nameSheet(first, [exams]);
    expect(subjects.filter(({ id }) => id.endsWith("CI121"))).toMatchObject([
      { id: "B11CI121", fullCode: "98B11CI121", name: "Computers for Cooks" },
      { id: "CI121", fullCode: "95B11CI211", name: "Kite Building-2" },
    ]);
  });

  test("electives get their names, or a question where two candidates remain", () => {
    const named = nameSheet(second, ALL);
    expect(["HS211", "HS212", "HS431"].map((code) => classOf(named, code).subject)).toEqual([
      "HS211",
      "Happiness",
      "Introduction to Poetry",
    ]);
    expect(asked(named)).toEqual([["HS211.93B12HS211", "HS211.94B12HS211"]]);
  });

  test("a course that another subject of the sheet takes is no candidate", async () => {
    const sheet = await sheetOf(SECOND_YEAR.replace("LABC(HS212)", "LABC(94HS211)"));
    expect(["94HS211", "HS211"].map((code) => nameOf(sheet, [exams], code))).toEqual(["Media", "Politics"]);
  });

  test("another semester, programme or intake lends no short code", async () => {
    const sheets = await Promise.all(
      ["B.TECH IV SEMESTER EVEN 2026", "BCA II SEMESTER EVEN 2026", "B.TECH II SEMESTER EVEN 2024"].map(
        (title) => small("LA1(MA211)-G1/PQ @ Mon 9", title),
      ),
    );
    expect(sheets.map((sheet) => nameOf(sheet, [curriculum], "MA211"))).toEqual(["MA211", "MA211", "MA211"]);
  });

  test("a paper of another programme or semester is offered, and never taken", () => {
    const [other] = EXAMS.filter(({ code }) => code === "94B21MA211");
    for (const paper of [other, { ...other, code: "94B11MA211", semesters: [4] }]) {
      const named = nameSheet(first, [examEvidence("EVEN26", [paper])]);
      expect([classOf(named, "MA211").subject, asked(named)]).toEqual(["MA211", [[`MA211.${paper.code}`]]]);
    }
  });

  test("last year's sheet names a code, unless this term's schedule has another course under it", async () => {
    const old = sheetEvidence(
      await small("LA1(90B11MA211)-G1/PQ @ Mon 9", "B.TECH II SEMESTER EVEN 2025", "90B11MA211 | Sums"),
    );
    expect(nameOf(first, [old], "MA211")).toBe("Sums");
    expect(asked(nameSheet(first, [old, exams]))).toEqual([["MA211.90B11MA211", "MA211.95B11MA211"]]);
  });

  test("an elective list names the sheet that it fits, and only hints where it shares one code", async () => {
    const rows = ["Code,Subject Name", "90B12HS211,Knots", "90B12HS212,Kites", "90B12HS431,Kilns"];
    expect(nameOf(second, [await listOf(rows.join("\n"), "electives-odd25.csv")], "HS211")).toBe("Knots");
    const named = nameSheet(second, [await listOf(rows.slice(0, 2).join("\n"), "electives-odd25.csv")]);
    expect([classOf(named, "HS211").subject, asked(named)]).toEqual(["HS211", [["HS211.90B12HS211"]]]);
  });

  test("a slot code is named by this term's list, and only offered from another term's", async () => {
    const sheet = await small("LD4B12-G7/PQ @ Mon 9", "B.TECH VII SEMESTER ODD 2025");
    const list = (name) => listOf("Slot,Code,Subject Name\nLD4B11,91B12CS414,Knots", name);
    expect(nameSheet(sheet, [await list("odd25.csv")]).classes[0].subject).toBe("Knots");
    expect(asked(nameSheet(sheet, [await list("odd24.csv")]))).toEqual([["D4B12.91B12CS414"]]);
  });

  test("a legend's two names are settled by the code's paper, unless the other course may hide under it", async () => {
    const sheet = await small(
      "LALL(94B12HS212)-G1/PQ @ Mon 9",
      undefined,
      "94B12HS212 | Happiness\n94B12HS212 | Media",
    );
    const happiness = examEvidence(
      "EVEN26",
      EXAMS.filter(({ name }) => name === "Happiness"),
    );
    expect(nameOf(sheet, [happiness], "94B12HS212")).toBe("Happiness");
    expect(asked(nameSheet(sheet, [exams]))).toEqual([["94B12HS212.94B12HS212", "94B12HS212.94B12HS211"]]);
  });
});

describe("teachers", () => {
  test("initials of two people go by the subject's department, and unknown ones stay", () => {
    const named = nameSheet(first, [faculty]);
    expect(["MA211", "CI121", "PH211"].map((code) => whoTeaches(named, code))).toEqual([
      "Dr. Amit Tire",
      "Ms. Alpha Tina",
      undefined,
    ]);
  });

  test("they stay where the department does not tell", async () => {
    expect(
      whoTeaches(nameSheet(await small("LA1(EC211)-G1/ATI @ Mon 9"), [faculty]), "EC211"),
    ).toBeUndefined();
  });

  test("a list serves its own sector alone", () => {
    const of128 = { ...faculty, campus: "128" };
    const names = (sheet, list) => nameSheet(sheet, [list]).borrowedTeachers?.length ?? 0;
    expect([names(first128, faculty), names(first128, of128), names(first, of128)]).toEqual([0, 1, 0]);
  });

  test("a list that names no sector is of the one whose legend it agrees with", async () => {
    const legend = ["PQ : Pia Quill", "RS : Rho Sigma", "MNO : Mona Noor"];
    const lines = ["PQ", "RS", "MNO", "ATI"].map((who, at) => `LF1(MA21${at})-101/${who} @ Mon ${9 + at}`);
    const sheet = await sheetOf(`B.TECH IV SEMESTER EVEN 2026, JIIT-128\nTab\n\n${lines.join("\n")}`, legend);
    const evidence = [faculty, sheetEvidence(sheet)];
    expect([
      whoTeaches(nameSheet(sheet, evidence), "MA213"),
      whoTeaches(nameSheet(first, evidence), "MA211"),
    ]).toEqual(["Dr. Amit Tire", undefined]);
  });

  test("the legend outranks this term's list, and that an earlier term's", async () => {
    const earlier = await listOf("Faculty\nPQ,Dr. Paul Queen\nZZ,Dr. Zed Zero", "faculty-odd24.csv");
    const named = nameSheet(first, [earlier, faculty]);
    expect([whoTeaches(named, "HS111"), whoTeaches(named, "PH211")]).toEqual([
      "Prof. Pia Quill",
      "Dr. Zed Zero",
    ]);
    expect(whoTeaches(nameSheet(await sheetOf(FIRST_YEAR, ["PQ : PAM QUICK"]), [faculty]), "HS111")).toBe(
      "Pam Quick",
    );
  });

  test("two lists that are as near, and differ, leave the initials", async () => {
    expect(
      whoTeaches(nameSheet(first, [faculty, await listOf("Faculty\nPQ,Dr. Paul Queen")]), "HS111"),
    ).toBeUndefined();
  });

  test.each([
    ["Dr. Tanvee Gautam", "TANVI GAUTAM", true],
    ["Ms. Mona", "Mona Noor", true],
    ["Ankit Rao", "Ankita Rao", false],
    ["Pia Quill", "Pia Sigma", false],
  ])("%s and %s are one person: %s", (a, b, same) => expect(isSamePerson(a, b)).toBe(same));
});

describe("hours", () => {
  const weeks = (hoursOf) =>
    small(
      Object.entries(hoursOf)
        .map(([batch, times]) => `L${batch}(MA211)-G1/PQ @ ${times}`)
        .join("\n"),
      "B.TECH II SEMESTER EVEN 2026",
    );
  const [THREE, TWO] = ["Mon 9, Tue 9, Wed 9", "Mon 9, Tue 9"];

  test("a batch with fewer hours than the curriculum is told, and no other", async () => {
    expect(
      nameSheet(await weeks({ A1: THREE, A2: THREE, A3: THREE, A4: TWO }), [curriculum]).shortfalls,
    ).toEqual([
      {
        batch: "A4",
        subjectId: "MA211",
        why: expect.stringContaining("2 hours of lectures, where the curriculum has 3 hours"),
      },
    ]);
  });

  test("what most batches lack is no warning", async () => {
    expect(
      nameSheet(await weeks({ A1: THREE, A2: TWO, A3: TWO, A4: TWO }), [curriculum]).shortfalls,
    ).toBeUndefined();
  });

  test("a course that a sibling has is missed, unless another stands in its place", async () => {
    const lines = `LA1,A2,A3(HS111)-G1/PQ @ ${TWO}\nLA1(MA211)-G2/PQ @ Thu 9, Fri 9, Sat 9\nLA3(MA212)-G3/PQ @ Thu 9`;
    expect(
      nameSheet(await small(lines, "B.TECH II SEMESTER EVEN 2026"), [curriculum]).shortfalls,
    ).toMatchObject([{ batch: "A2", subjectId: "MA211" }]);
  });
});

test("the documents' order never matters, no id changes, and naming again changes nothing", () => {
  const ids = ({ classes, subjects }) => [
    classes.map(({ id, subjectId, code, teachers }) => [id, subjectId, code, teachers]),
    subjects.map(({ id }) => id),
  ];
  fc.assert(
    fc.property(fc.constantFrom(first, first128, second), fc.shuffledSubarray(ALL), (sheet, documents) => {
      const named = nameSheet(sheet, documents);
      expect(named).toEqual(
        nameSheet(
          sheet,
          ALL.filter((each) => documents.includes(each)),
        ),
      );
      expect(ids(named)).toEqual(ids(sheet));
      expect(nameSheet(named, documents)).toEqual(named);
    }),
  );
});

test.each([
  ["INTRODUCTION TO VLSI DESIGN-II", "Introduction to VLSI Design-II"],
  ["RF AND MICROWAVE LAB (MIMO)", "RF and Microwave Lab (MIMO)"],
  ["THE LAW: A SHORT COURSE", "The Law: A Short Course"],
  ["Smart systems and IoT", "Smart systems and IoT"],
])("%s is written %s", (typed, name) => expect(courseCase(typed)).toBe(name));

test("a person's name keeps its initials", () => {
  expect(["DR.K.PIA QUILL", "Prof. S.P. Rao", "pia quill"].map(personCase)).toEqual([
    "Dr. K.Pia Quill",
    "Prof. S.P. Rao",
    "Pia Quill",
  ]);
});
