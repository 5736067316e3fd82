import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NO_EDITS } from "@/lib/model/edits";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import { changeClass, renameSubject } from "@/lib/schedule/edits/make-edits";
import { abbreviate, subjectNames } from "@/lib/schedule/week/short-names";
import { anyText, klass } from "@/tests/support/classes";
import { ownEvent } from "@/tests/support/dated-fixtures";

const of = (subject, fields = {}) => klass(subject, "Monday 09:00", { code: `${subject}1`, ...fields });
const lab = (subject, fields = {}) => of(subject, { type: "P", ...fields });
const namesIn = (...week) => week.map(subjectNames(week)).map(({ shortName }) => shortName);

test.each([
  ["Design and Analysis of Algorithms", "DAA"],
  ["Environmental Studies", "EVS"],
  ["MATHEMATICS-II", "Maths"],
  ["Physics Lab-2", "Physics"],
  ["Introduction to Database Management Systems", "DBMS"],
  ["Fundamentals of Natural Language Processing", "NLP"],
  ["Knots & Kites: Theory and Practice (?)", "KK"],
  ["VALUES AND ETHICS (VAE)", "VAE"],
  ["Introduction to FPGA Design", "FPGA"],
  ["Theory of Computation", "TOC"],
  ["Models for Artificial Intelligence and Data Science", "Models"],
  ["Pottery", "Pottery"],
  ["Oceanography", "Oceano"],
  ["Labour Law", "LL"],
  ["99B11CI518", "CI518"],
  ["Applied Social Science", "Applied"],
  ["Mobile Communication", "Mobile"],
])("%s is %s", (subject, short) => {
  expect(abbreviate(subject)).toBe(short);
});

test("a subject's labs share its short name, and a lab that is another subject has its own", () => {
  expect(namesIn(lab("Game Theory Lab", { code: "GT1" }), of("Game Theory", { code: "GT1" }))).toEqual([
    "GT",
    "GT",
  ]);
  expect(namesIn(lab("Operating Systems Lab"), of("Operating Systems"))).toEqual(["OS Lab", "OS"]);
  expect(namesIn(of("Physics-2"), lab("Physics Lab-II"))).toEqual(["Physics", "Phy Lab"]);
});

test("two subjects with the same initials are told apart, and each lab follows its own lecture", () => {
  const week = [
    of("Data Structures"),
    of("Digital Systems"),
    lab("Digital Systems Lab"),
    lab("Data Structures Lab"),
  ];
  expect(namesIn(...week)).toEqual(["DS", "Digital", "Dig Lab", "DS Lab"]);
  expect(namesIn(of("Mathematics-1"), of("Mathematics-II"))).toEqual(["Maths", "Maths 2"]);
});

test("namesakes are told apart by their subtitles, and bare codes by their ends", () => {
  expect(namesIn(of("Robots"), of("Robots: Theory & Practice", { elective: true }))).toEqual([
    "Robots",
    "Robots TP",
  ]);
  expect(namesIn(lab("99B15CS317"), lab("99B15CS318"))).toEqual(["CS317", "CS318"]);
});

test("a lab that is another course under its lecture's code is named and renamed apart", () => {
  const week = [of("Human Values", { code: "HS111" }), lab("Life Skills Lab", { code: "HS111" })];
  expect(namesIn(...week)).toEqual(["HV", "LS"]);
  const edits = renameSubject(NO_EDITS, week, { id: subjectNames(week)(week[1]).id, name: "Talking" });
  expect(applyEdits(week, edits).entries.map(({ name }) => name)).toEqual(["Human Values", "Talking"]);
});

test("picking an elective changes no core subject's short name", () => {
  expect(namesIn(of("Dance Studies", { elective: true }), of("Data Structures"))).toEqual(["Dance", "DS"]);
});

test("whatever the names, each subject has one of its own, of one to ten characters", () => {
  const name = fc.oneof(
    anyText,
    fc.constantFrom("Physics", "Physics Lab", "Lab", "Phenomics", "of the", "(?)"),
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(name, fc.constantFrom("L", "P")), { maxLength: 14, size: "max" }),
      (subjects) => {
        const shorts = namesIn(
          ...subjects.map(([subject, type], at) => of(subject, { type, code: `X${at}` })),
        );
        expect(new Set(shorts.map((short) => short.toUpperCase())).size).toBe(subjects.length);
        expect(shorts.filter((short) => short.length < 1 || short.length > 10)).toEqual([]);
      },
    ),
  );
});

test("an event keeps its own words", () => {
  const shortOf = (name) => ownEvent(name, { kind: "daily" }).shortName;
  expect(["Chess club", "Football practice"].map(shortOf)).toEqual(["Chess club", "Football"]);
});

describe("renaming a subject", () => {
  const week = [
    klass("Game Theory", "Monday 09:00", { code: "GT1" }),
    klass("Game Theory Lab", "Friday 09:00", { code: "GT1", type: "P" }),
    klass("Data Structures", "Friday 11:00", { code: "DS1" }),
  ];
  const shown = (edits) =>
    applyEdits(week, edits).entries.map(({ name, shortName }) => `${name}/${shortName}`);
  const rename = (given, edits = NO_EDITS) => renameSubject(edits, week, { id: "GT1", ...given });

  test("names all its classes, and the short name follows unless one is given", () => {
    expect(shown(rename({ name: "Board Games" }))).toEqual([
      "Board Games/BG",
      "Board Games/BG",
      "Data Structures/DS",
    ]);
    expect(shown(rename({ name: "Board Games", shortName: "Chess" }))[1]).toBe("Board Games/Chess");
  });

  test("a short name alone leaves the names, and wins over another subject's", () => {
    expect(shown(rename({ shortName: "DS" }))).toEqual([
      "Game Theory/DS",
      "Game Theory Lab/DS",
      "Data Structures/Data",
    ]);
  });

  test("takes the place of one class's own name, and leaves its other edits", () => {
    const edits = changeClass(
      NO_EDITS,
      week,
      week[0],
      { fields: { name: "Dice", room: "G9" } },
      "2026-02-02",
    );
    expect(shown(edits)[0]).toBe("Dice/Dice");
    expect(applyEdits(week, rename({ name: "Games" }, edits)).entries[0]).toMatchObject({
      name: "Games",
      room: "G9",
    });
  });

  test("is taken back by emptying both", () => {
    expect(rename({ name: "", shortName: "" }, rename({ name: "Games" }))).toEqual(NO_EDITS);
  });
});
