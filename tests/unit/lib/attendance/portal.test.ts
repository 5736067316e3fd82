import { expect, test } from "vitest";
import { readPortalTable } from "@/lib/attendance/portal/read-table";
import { attendanceOf, NOW } from "@/tests/support/attendance";
import { klass } from "@/tests/support/classes";

const DAA = "Design and Analysis of Algorithms";
const daa = { code: "CI411", fullCode: "99B11CI411" };
// By NOW the timetable has had 13 classes of DAA, and 7 of each of the others.
const WEEK = [
  klass(DAA, "Monday 09:00", daa),
  klass(DAA, "Tuesday 09:00", { ...daa, type: "T" }),
  klass(`${DAA} Lab`, "Friday 09:00", { code: "CI471", fullCode: "99B17CI471", type: "P" }),
  klass("Mathematics-2", "Wednesday 09:00", { code: "MA211" }),
  klass("Physics", "Thursday 09:00", { code: "PH211" }),
  klass("Physics", "Thursday 14:00", { code: "PH211", type: "P" }),
];

function read(text, rules?) {
  const table = readPortalTable(text, attendanceOf(WEEK, {}, rules).subjects, NOW);
  return [
    ...[...table.read].map(
      ([{ shortName }, { attended, held, percent }]) =>
        `${shortName} ${attended}/${held}${percent ? ` from ${percent}` : ""}`,
    ),
    ...table.unread.map(({ why }) => why),
  ];
}

test.each([
  ["1\tDESIGN & ANALYSIS OF ALGORITHMS(99B11CI411)\t10\t13\t76.9", "DAA 10/13"],
  ["2 99B17CI471 Algo Lab 6 / 7", "DAA Lab 6/7"],
  [`${DAA} Laboratory: attended 6 out of 7`, "DAA Lab 6/7"],
  [`${DAA} 13 10 77%`, "DAA 10/13"],
  ["daa 9/11 3/4 12/15", "DAA 12/15"],
  ["3 MATHEMATICS II 5 7", "Maths 5/7"],
  ["99B11MA211 Maths-2 5 7 (as on 18/02/2026)", "Maths 5/7"],
  ["Physics\n5/7", "Physics 5/7"],
  ["Physics (Practical) | 5 | 7", "Physics Lab 5/7"],
  ["Subject Total Attended\nPhysics 7 5", "Physics 5/7"],
  [`${DAA} Lecture 5/6\n${DAA} Tutorial 4/7`, "DAA 9/13"],
  ["CI411 76.92%", "DAA 10/13 from 76.92"],
  ["CI411 80%", "DAA 12/15 from 80"],
  ["CI411 66.7", "DAA 8/12 from 66.7"],
  ["Subject\tLecture+Tutorial(%)\tLecture(%)\tTutorial(%)\n1\tCI411\t76\t66\t85", "DAA 10/13 from 76"],
  ["Subject L(%) T(%) P(%) Overall LTP(%)\n1 CI411 66.7 85.7 76.9", "DAA 10/13 from 76.9"],
])("%j is read as %s", (text, figure) => {
  expect(read(text)).toEqual([figure]);
});

test.each([
  ["Advanced Physics 5/7", "no subject of yours has that name"],
  ["Mathematics-1 5/7", "no subject of yours has that name"],
  ["99B11HS999 Sociology", "no subject of yours has that name"],
  ["Physics 8/7", "its numbers are unclear"],
  ["Physics 7 5", "its numbers are unclear"],
  ["Physics 80 100", "its numbers are unclear"],
  ["Physics 140%", "its numbers are unclear"],
  ["Physics 80% 60%", "its numbers are unclear"],
  ["Physics 5 7 90%", "its numbers are unclear"],
  ["Physics", "its numbers are unclear"],
  ["Subject Present Absent\nPhysics 3 4", "its numbers are unclear"],
  [`${DAA} Tutorial 4/7`, "lectures and tutorials count together here"],
])("%j is named, since %s", (text, why) => {
  expect(read(text)).toEqual([why]);
});

test("two rows that disagree, or one that fits two subjects, give no figure", () => {
  expect(read("Physics 5/7\nPH211 6/7")).toEqual(Array(2).fill("this subject is there twice"));
  expect(read("CI411 9/13", { tutorialsApart: true })).toEqual(["it could be DAA or DAA Tut"]);
});

test("the text around the table is passed over, and one bad row spares the rest", () => {
  const page =
    "Welcome, A Student\r\nEnrolment 99103001\r\nCI411\t10/13\r\nAstrology\t9/9\r\nCI471\t7/7\r\nSign out";
  expect(read(page)).toEqual(["DAA 10/13", "DAA Lab 7/7", "no subject of yours has that name"]);
});
