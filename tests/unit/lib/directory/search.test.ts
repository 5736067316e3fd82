import { expect, test } from "vitest";
import { buildDirectory } from "@/lib/directory/directory";
import { searchListings } from "@/lib/directory/search";
import { catalogOf } from "@/tests/support/catalogs";
import { klass } from "@/tests/support/classes";

function sheetOf(year, ...names) {
  const subjects = names.map((name, at) => ({ id: `CS${year}0${at}`, codes: [], name }));
  const classes = subjects.map(({ id }) => klass(id, "Monday 09:00", { room: "FF6", teachers: ["DAA"] }));
  return {
    id: `y${year}`,
    year,
    label: `Year ${year}`,
    catalog: catalogOf(classes, { subjects, batches: ["B3", "B30"] }),
  };
}
const SHEETS = [
  sheetOf(1, "Software Development Fundamentals-II", "Crash Course"),
  sheetOf(
    2,
    "Database Management Systems",
    "Environmental Studies",
    "Introduction to Political Science",
    "Object Oriented Analysis and Design",
  ),
  sheetOf(3, "Design and Analysis of Algorithms Lab", "Design and Analysis of Algorithms"),
];

test.each([
  ["DAA", "Design and Analysis of Algorithms, Year 3"],
  ["daa lab", "Design and Analysis of Algorithms Lab, Year 3"],
  ["dbms", "Database Management Systems, Year 2"],
  ["EVS", "Environmental Studies, Year 2"],
  ["polsci", "Introduction to Political Science, Year 2"],
  ["oop", "Object Oriented Analysis and Design, Year 2"],
  ["sdf 2", "Software Development Fundamentals-II, Year 1"],
  ["teacher daa", "DAA, Year 1"],
  ["crash course", "Crash Course, Year 1"],
  ["room ff6", "FF6, Year 1"],
  ["b3", "B3, Year 2"],
  ["batch b3", "B3, Year 2"],
  ["B3 year 3", "B3, Year 3"],
  ["1st year b3", "B3, Year 1"],
  ["b3 sem 6", "B3, Year 3"],
])("a second-year's search for %s finds %s first", (query, first) => {
  const [{ name, sheets }] = searchListings(buildDirectory(SHEETS), query, SHEETS[1]);
  expect(`${name}, ${sheets[0].label}`).toBe(first);
});

const teachers = (...names) =>
  names.map((name) => ({ kind: "teacher", name, aliases: [], sheets: [SHEETS[0]] }));

test.each([
  ["alpha sample", "Dr. Alpha Kumar Sample"],
  ["sample alpha", "Dr. Alpha Kumar Sample"],
  ["Sample, Dr Alpha", "Dr. Alpha Kumar Sample"],
  ["alpha kumar", "Alpha Kumar"],
  ["oth alp", "Alpha Other"],
  ["alpha faraway", "Alpha Faraway"],
])("a search for the teacher %s finds %s first, in whichever sector", (query, first) => {
  const here = teachers(
    "Alpha Simple",
    "Alpha Other",
    "Alpha Samples",
    "Dr. Alpha Kumar Sample",
    "Alpha Kumar",
  );
  expect(searchListings(here, query, undefined, teachers("Alpha Faraway"))[0].name).toBe(first);
});
