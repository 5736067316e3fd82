import { expect, test } from "vitest";
import { personCase } from "@/lib/reading/names/ordinary-case";
import { partsOf } from "@/lib/reading/names/parts";
import { borrowTeachers, legendNames } from "@/lib/reading/names/teachers";
import { catalogOf } from "@/tests/support/catalogs";
import { klass } from "@/tests/support/classes";

const taughtBy = (teachers, fields) => catalogOf([klass("CS101", "Monday 09:00", { teachers })], fields);

test("initials before a name stay as typed, unless the whole name is in capitals", () => {
  expect(["ABC Rao", "DR ABC Rao", "Dr. RAJ RAO", "Asha SHARMA"].map(personCase)).toEqual([
    "ABC Rao",
    "Dr. ABC Rao",
    "Dr. Raj Rao",
    "Asha Sharma",
  ]);
});

test("a legend follows the cells' spelling of a post, and their space in a name", () => {
  const sheet = taughtBy(["NF-7", "ASHA RAO"], { teachers: { NF7: "Eta Sample", ASR: "ASHARAO" } });
  expect(legendNames(sheet)).toEqual({ NF7: "Eta Sample", "NF-7": "Eta Sample", ASR: "Asha Rao" });
});

test("neither another sheet's post, nor a lab that was once stored as a teacher, names anyone", () => {
  const sheet = taughtBy(["NF7", "KML", "PQ"], { term: "EVEN26", campus: "62" });
  const teachers = Object.entries({ NF7: "Eta Sample", KML: "Kite Making Lab", PQ: "Pia Quill" }).map(
    ([initials, name]) => ({ initials, name, departments: ["CS"] }),
  );
  const list = { kind: "faculty", label: "list", term: "EVEN26", campus: "62", courses: [], teachers };
  expect(borrowTeachers(sheet, partsOf(sheet), [list]).map(({ name }) => name)).toEqual(["Pia Quill"]);
});
