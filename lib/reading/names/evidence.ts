// What a timetable and an exam schedule can tell the other sheets. Lists come as evidence from their readers.
import { BY_CORRECTION, type Catalog } from "@/lib/model/catalog";
import type { Exam } from "@/lib/model/dates";
import type { Evidence, KnownCourse, KnownTeacher } from "@/lib/model/evidence";
import { describePlace, termName } from "@/lib/model/link";
import { codesIn, departmentOf } from "@/lib/model/codes";
import { lecturesOf, partsOf, semesterOf, type Part } from "./parts";

function coursesOf(catalog: Catalog, parts: Part[]): KnownCourse[] {
  const semester = semesterOf(catalog);
  return parts.flatMap((part) => {
    const { name, fullCode, code, subject } = part;
    const codes = [...new Set([fullCode, code])].filter((each) => each !== null);
    // A lab that only takes its lecture's name says nothing of its own.
    if (name === null || codes.length === 0 || lecturesOf(part, parts)?.name === name) return [];
    const corrected = part.classes.some(({ namedBy }) => namedBy === BY_CORRECTION);
    return {
      codes,
      name,
      ...(semester && { semesters: [semester] }),
      elective: subject.elective,
      ...(corrected && { corrected }),
    };
  });
}

function teachersOf({ teachers }: Catalog, parts: Part[]): KnownTeacher[] {
  const taught = new Map<string, Set<string>>();
  for (const { classes, fullCode, code } of parts) {
    const department = departmentOf(fullCode ?? code ?? "");
    for (const initials of classes.flatMap((item) => item.teachers.map((each) => each.toUpperCase()))) {
      if (department) taught.set(initials, (taught.get(initials) ?? new Set()).add(department));
    }
  }
  return Object.entries(teachers).flatMap(([initials, names]) =>
    names
      .split(" or ")
      .map((name) => ({ initials, name, departments: [...(taught.get(initials) ?? [])].sort() })),
  );
}

/** Of a catalog as it was read: a borrowed name is never lent on. */
export function sheetEvidence(catalog: Catalog): Evidence {
  const parts = partsOf(catalog);
  return {
    kind: "timetable",
    label: describePlace(catalog),
    term: catalog.term,
    campus: catalog.campus,
    courses: coursesOf(catalog, parts),
    teachers: teachersOf(catalog, parts),
  };
}

export function examEvidence(term: string, exams: readonly Exam[]): Evidence {
  const courses = exams
    .map(({ code, name, semesters }) => ({ codes: codesIn(code), name, ...(semesters && { semesters }) }))
    // A date sheet that gives only codes has them as names too.
    .map((course) => (codesIn(course.name).join() === course.codes.join() ? { ...course, name: "" } : course))
    .filter(({ codes }) => codes.length > 0);
  return { kind: "exams", label: termName(term), term, campus: null, courses, teachers: [] };
}

/** All that a term's own documents say. */
export function termEvidence(
  term: string,
  { catalogs, exams, lists }: { catalogs: Catalog[]; exams: readonly Exam[]; lists: readonly Evidence[] },
): Evidence[] {
  return [...catalogs.map(sheetEvidence), examEvidence(term, exams), ...lists];
}
