import { expect, test } from "vitest";
import { rank } from "@/lib/directory/rank";
import { NO_PICKS } from "@/lib/model/link";
import { buildWeek } from "@/lib/schedule/week/base-week";
import { entryOfClass } from "@/lib/schedule/week/entries";
import { takeOffers } from "@/lib/schedule/week/picks";
import { klass } from "@/tests/support/classes";

const subject = (id, fullCode, name) => ({ id, fullCode, name, codes: fullCode ? [id, fullCode] : [id] });
const note = (source, kind) => ({ source, kind });
const catalog = {
  teachers: { AB: "Dr. Alpha Sample" },
  subjects: [
    subject("MA101", "99B11MA101", "Maths"),
    subject("HS211", "99B12HS211", "Poetry"),
    subject("CS300", null, null),
  ],
  classes: [
    klass("MA101", "Monday 10:00", { id: "core", source: "a", teachers: ["ab", "ZZ"] }),
    klass("HS211", "Monday 09:00", { id: "lecture", source: "b" }),
    klass("HS211", "Tuesday 09:00", { id: "one", type: "T" }),
    klass("HS211", "Friday 09:00", { id: "two", type: "T" }),
    klass("CS300", "Saturday 09:00", { id: "other" }),
  ],
  notes: [
    note("a", "guess"),
    note("b", "guess"),
    note("c", "unread"),
    note("d", "unread"),
    note("a", "label"),
  ],
};
const sections = ["one", "two"].map((id) => ({ id: `HS211.${id}`, classIds: [id] }));
const plan = {
  unreadSources: ["c"],
  offers: [
    { subjectId: "MA101", role: "core", classIds: ["core"], choices: [] },
    { subjectId: "HS211", role: "elective", classIds: ["lecture"], choices: [{ type: "T", sections }] },
    { subjectId: "CS300", role: "other", classIds: ["other"], choices: [] },
  ],
};
const weekOf = (picks) => buildWeek(catalog, plan, { ...NO_PICKS, ...picks });
const idsOf = (picks) => weekOf(picks).classes.map(({ id }) => id);

test("core subjects come unasked, with their teachers' names and their own doubts", () => {
  const week = weekOf({});
  expect(week.classes).toMatchObject([{ id: "core", teacherNames: ["Dr. Alpha Sample", "ZZ"] }]);
  expect(week.notes).toEqual([note("a", "guess"), note("c", "unread")]);
});

test("every group shows until one is chosen", () => {
  expect(weekOf({ selectedSubjects: ["HS211"] }).classes.map(({ undecided }) => undecided)).toEqual([
    null,
    null,
    "HS211.T0",
    "HS211.T0",
  ]);
  expect(idsOf({ selectedSubjects: ["HS211"], sections: ["hs211.TWO"] })).toEqual(["lecture", "core", "two"]);
});

test("both groups can be chosen, and neither is then undecided", () => {
  const picks = { selectedSubjects: ["HS211"], sections: ["HS211.two", "HS211.one"] };
  expect(weekOf(picks).classes.map(({ id, undecided }) => `${id} ${undecided}`)).toEqual([
    "lecture null",
    "core null",
    "one null",
    "two null",
  ]);
  expect(takeOffers(catalog, plan, { ...NO_PICKS, ...picks }).picks.sections).toEqual([
    "HS211.one",
    "HS211.two",
  ]);
});

test("a week has no minor note, and none about a class or an elective that it lacks", () => {
  const notes = [
    { ...note("a", "guess"), why: "minor", minor: true },
    { ...note("a", "guess"), why: "its cell's other class", classIds: ["core.1"] },
    { ...note("a", "guess"), why: "this class", classIds: ["core"] },
    { ...note("c", "unread"), why: "the elective", subjectId: "HS211" },
  ];
  const told = (selectedSubjects) =>
    buildWeek({ ...catalog, notes }, plan, { ...NO_PICKS, selectedSubjects }).notes.map(({ why }) => why);
  expect(told([])).toEqual(["this class"]);
  expect(told(["HS211"])).toEqual(["this class", "the elective"]);
});

test("a week says what it lacks, and what a subject lacks once that is picked", () => {
  const offers = plan.offers.with(1, { ...plan.offers[1], incomplete: "No lab for you." });
  const lacking = { ...plan, offers, batch: "A1", incomplete: "No labs." };
  const told = (selectedSubjects) =>
    buildWeek({ ...catalog, notes: [] }, lacking, { ...NO_PICKS, selectedSubjects }).notes;
  expect(told([])).toMatchObject([{ source: "", text: "A1", why: "No labs." }]);
  expect(told(["HS211"])).toMatchObject([{ text: "A1" }, { text: "Poetry", why: "No lab for you." }]);
});

test("a cell's remark reaches the entry, apart from the student's note", () => {
  expect(entryOfClass({ ...catalog.classes[0], remark: "odd weeks" })).toMatchObject({
    remark: "odd weeks",
    note: "",
  });
});

test("a core subject can be unticked, and any other added", () => {
  expect(idsOf({ without: ["MA101"], selectedSubjects: ["CS300"] })).toEqual(["other"]);
});

test("short and full codes work in any case, and an unknown one is named", () => {
  const selectedSubjects = ["99b12hs211", "ma101", "99B11CS300", "11B11HS211"];
  expect(takeOffers(catalog, plan, { ...NO_PICKS, selectedSubjects })).toMatchObject({
    picks: { selectedSubjects: ["HS211", "CS300", "11B11HS211"] },
    unknownCodes: ["11B11HS211"],
  });
});

test("search ranks prefixes, then substrings, then near misses", () => {
  const names = ["Mechanical Drawing", "Dta Mining", "Metadata", "Big Data", "Databases"];
  const items = [...names.map((name) => ({ name, aliases: [] })), { name: "Statistics", aliases: ["DATA1"] }];
  expect(rank(items, "data").map(({ name }) => name)).toEqual([
    "Databases",
    "Statistics",
    "Big Data",
    "Metadata",
    "Dta Mining",
  ]);
});
