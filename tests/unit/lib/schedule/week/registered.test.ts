import { expect, test } from "vitest";
import { NO_PICKS } from "@/lib/model/link";
import { pickRegistered } from "@/lib/schedule/week/registered";

/** [id, full code, name, role, basket] */
const SUBJECTS = [
  ["HS111", "94B11HS111", "Economics", "core", null],
  ["HS211", "94B12HS211", "Industrial Economics", "elective", "HSS"],
  ["HS212", "94B12HS212", "Media, Culture & Society", "elective", "HSS"],
  ["HS431", null, null, "elective", "HSS"],
  ["CS211", "95B12CS211", "Fundamentals of Organization", "elective", "DE"],
  ["EC202", "95B11EC202", "Circuits", "other", null],
];
const candidate = (fullCode, name) => ({ answer: `HS431.${fullCode}`, fullCode, name, from: "" });
const catalog = {
  subjects: SUBJECTS.map(([id, fullCode, name]) => ({ id, fullCode, name, codes: [id, fullCode ?? id] })),
  questions: [
    {
      id: "HS431",
      subjectId: "HS431",
      candidates: [candidate("95B1NHS431", "Poems"), candidate("96B1NHS431", "Hiring")],
    },
  ],
};
const plan = {
  offers: SUBJECTS.map(([subjectId, , , role, basket]) => ({
    subjectId,
    role,
    basket,
    classIds: [],
    choices: [],
  })),
};
const paste = (text, before = {}) => pickRegistered(text, catalog, plan, { ...NO_PICKS, ...before });

test.each([
  ["1\t95B12CS211\t3.0\tReg\n2\t94b12hs212", ["CS211", "HS212"]],
  ["MEDIA CULTURE AND SOCIETY(3), fundamental of organisation", ["CS211", "HS212"]],
  ["hs-211", ["HS211"]],
  ["Economics, and short circuits", []],
  ["backlog: 95B11EC202", ["EC202"]],
])("%j picks %j", (text, picked) => {
  expect(paste(text).picks.selectedSubjects.sort()).toEqual(picked);
});

test("a full code or a name also says which course a short code is", () => {
  for (const text of ["96B1NHS431", "Hiring"])
    expect(paste(text).picks).toMatchObject({ selectedSubjects: ["HS431"], courses: ["HS431.96B1NHS431"] });
});

test("it replaces only the picks of the groups that it names, and lists the codes that are not here", () => {
  const { picks, unknown } = paste("Industrial Economics 93B12HS212", {
    selectedSubjects: ["HS212", "CS211"],
  });
  expect([picks.selectedSubjects, unknown]).toEqual([["CS211", "HS211"], ["93B12HS212"]]);
});
