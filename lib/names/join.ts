import type { Catalog } from "@/lib/model/catalog";
import type { Evidence } from "@/lib/model/evidence";
import { nameCourses } from "./courses";
import { findShortfalls } from "./hours";
import { mentionsFor } from "./mentions";
import { courseCase, personCase } from "./ordinary-case";
import { partsOf } from "./parts";
import { inOrderOfTrust } from "./setting";
import { borrowTeachers } from "./teachers";

function inOrdinaryCase(sheet: Catalog): Catalog {
  const recased = (name: string) => name.split(" or ").map(courseCase).join(" or ");
  return {
    ...sheet,
    classes: sheet.classes.map((item) =>
      item.subject === item.code ? item : { ...item, subject: recased(item.subject) },
    ),
    subjects: sheet.subjects.map((subject) => ({ ...subject, name: subject.name && recased(subject.name) })),
    teachers: Object.fromEntries(
      Object.entries(sheet.teachers).map(([initials, name]) => [initials, personCase(name)]),
    ),
  };
}

/**
 * A sheet with all that the documents tell of its courses and teachers. The documents' order does not matter, and
 * no id changes. Of a sheet that has been through it before, it only fills the gaps.
 */
export function nameSheet(sheet: Catalog, evidence: readonly Evidence[]): Catalog {
  const documents = inOrderOfTrust(evidence, sheet);
  const mentions = mentionsFor(sheet, documents);
  const named = inOrdinaryCase(nameCourses(sheet, partsOf(sheet), mentions));
  const teachers = [...(sheet.borrowedTeachers ?? []), ...borrowTeachers(named, partsOf(named), documents)];
  const shortfalls = findShortfalls(named, mentions);
  return {
    ...named,
    ...(teachers.length > 0 && { borrowedTeachers: teachers }),
    ...(shortfalls.length > 0 && { shortfalls }),
  };
}
