import { expect, test } from "vitest";
import { buildDirectory, findListing } from "@/lib/directory/directory";
import { findLookalikes } from "@/lib/directory/lookalikes";
import { usualDay, whereaboutsOf } from "@/lib/directory/on-date";
import { borrowTeachers } from "@/lib/reading/names/teachers";
import { partsOf } from "@/lib/reading/names/parts";
import { catalogOf } from "@/tests/support/catalogs";
import { klass } from "@/tests/support/classes";

const LEGEND = { ALS: "Alpha Sample", BRS: "Bravo Sample", BRO: "Bravo Other", NF7: "Eta Sample" };

/** Each class is "CODE HOUR TEACHERS", on Monday. */
function sheetOf(lines, teachers = LEGEND, id = "y1") {
  const classes = lines.map((line) => {
    const [code, hour, ...names] = line.split(" ");
    return klass(code, `Monday ${hour}:00`, { fullCode: null, teachers: names.join(" ").split("/") });
  });
  const catalog = catalogOf(classes, { teachers, campus: "62" });
  const borrowedTeachers = borrowTeachers(catalog, partsOf(catalog), []);
  return { id, label: id, campus: "62", catalog: { ...catalog, borrowedTeachers } };
}

function statesAt(sheets, time, ...ids) {
  const listings = buildDirectory(sheets);
  return ids.map(
    (id) => whereaboutsOf(findListing(listings, "teacher", id), usualDay(sheets, "Monday"), time).state,
  );
}

test.each([
  ["a first name, in the same course", "CS101 11 ALPHA", "busy"],
  ["a full name, in any course of the department", "CS102 11 ALPHA SAMPLE", "busy"],
  ["a full name without its space", "CS102 11 ALPHASAMPLE", "busy"],
  ["a first name, in another course", "CS102 11 ALPHA", "perhaps"],
  ["a mistyped first name", "CS101 11 APLHA", "perhaps"],
  ["other initials of the name", "CS102 11 AHS", "perhaps"],
  ["the initials with a key too many", "CS101 11 NALS", "perhaps"],
  ["a first name, in another department", "MA101 11 ALPHA", "perhaps"],
  ["the first name with another surname", "CS101 11 ALPHA OTHER", "free"],
  ["initials that the name does not have", "CS101 11 AXS", "free"],
])("while a class has %s, the teacher is rightly shown", (_what, line, state) => {
  expect(statesAt([sheetOf(["CS101 09 ALS", line])], "11:10", "ALS")).toEqual([state]);
});

test("one person has one week, under the legend's name and initials", () => {
  const listings = buildDirectory([sheetOf(["CS101 08 ALPHA", "CS101 09 ALS", "CS102 11 ALPHA SAMPLE"])]);
  const { id, name, classes } = findListing(listings, "teacher", "ALPHA");
  expect([id, name, classes.length]).toEqual(["ALS", "Alpha Sample", 3]);
});

test("a first name that two colleagues share joins neither, and none is free meanwhile", () => {
  const sheets = [sheetOf(["CS101 09 BRS", "CS102 10 BRO", "CS101 11 BRAVO"])];
  expect(statesAt(sheets, "11:10", "BRS", "BRO", "BRAVO")).toEqual(["perhaps", "perhaps", "busy"]);
  expect(statesAt(sheets, "09:10", "BRS", "BRO", "BRAVO")).toEqual(["busy", "free", "perhaps"]);
});

test("a namesake in the legend with no class stops a join", () => {
  expect(statesAt([sheetOf(["CS101 09 BRS", "CS101 11 BRAVO"])], "11:10", "BRS")).toEqual(["perhaps"]);
});

test("a first name in another department and another sheet is someone else", () => {
  const sheets = [sheetOf(["CS101 09 ALS"]), sheetOf(["MA201 11 ALPHA"], {}, "y2")];
  expect(statesAt(sheets, "11:10", "ALS")).toEqual(["free"]);
});

test("two who share a class are two", () => {
  expect(statesAt([sheetOf(["CS101 09 ALS/ALPHA", "CS101 11 ALPHA"])], "11:10", "ALS")).toEqual(["free"]);
});

test("a post that the legend fills has its name, and is not free while another sheet's may be it", () => {
  const sheets = [sheetOf(["CS101 09 NF7"]), sheetOf(["CS201 11 NFCS7"], {}, "y2")];
  expect(findListing(buildDirectory(sheets), "teacher", "NF7").name).toBe("Eta Sample");
  expect(statesAt(sheets, "11:10", "NF7")).toEqual(["perhaps"]);
});

test("a teacher whom an unread cell names is not free then", () => {
  const sheet = sheetOf(["CS101 09 ALS"]);
  Object.assign(sheet.catalog, {
    slots: [{ start: "11:00", end: "11:50" }],
    cells: [{ id: "x", slot: 0, span: 1 }],
    notes: [{ kind: "unread", source: "x", day: "Monday", text: "LA1-G9/ALS" }],
  });
  expect(statesAt([sheet], "11:10", "ALS")).toEqual(["perhaps"]);
});

test("pairs that may be one are listed once, the rarer first", () => {
  const sheet = sheetOf(["CS101 09 ALS", "CS101 10 ALS", "CS102 11 AHS"]);
  sheet.catalog.classes.forEach((item, at) => (item.room = ["CC421", "CC 421", "MCL421"][at]));
  const side = ({ name, spellings, classes }) => `${name}: ${spellings} ${classes.length}`;
  expect(findLookalikes([sheet]).map(({ kind, rare, usual }) => [kind, side(rare), side(usual)])).toEqual([
    ["room", "MCL421: MCL421 1", "CC421: CC421,CC 421 2"],
    ["teacher", "AHS: AHS 1", "Alpha Sample: ALS 2"],
  ]);
});
