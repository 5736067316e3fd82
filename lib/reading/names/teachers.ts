// Who the initials are that a sheet's legend lacks. The rules are listed in docs/names.md.
import { groupBy } from "@/lib/common/lists";
import { teacherOf, type BorrowedTeacher, type Catalog } from "@/lib/model/catalog";
import type { Evidence, KnownTeacher } from "@/lib/model/evidence";
import { departmentOf } from "@/lib/model/codes";
import { initialsKey, isSamePerson, wordsOfName } from "./people";
import { personCase } from "./ordinary-case";
import { describeSource, distanceOf, isCurrent, sectorOf, type Part } from "./parts";

interface Listed extends KnownTeacher {
  document: Evidence;
  distance: number;
}

/** So many people make a pattern, and no chance. */
const TELLING = 3;

/** A list that names no sector is of the one whose legends it agrees with; failing that, like a sheet, of Sector 62. */
function sectorOfList(list: Evidence, documents: readonly Evidence[]): string | null {
  if (list.campus !== null || list.kind !== "faculty") return sectorOf(list.campus);
  const listed = groupBy(list.teachers, ({ initials }) => initials);
  const balance = new Map([["62", 0]]);
  for (const { campus, teachers } of documents.filter(({ kind }) => kind === "timetable")) {
    for (const { initials, name } of teachers) {
      const agrees = listed.get(initials)?.some((each) => isSamePerson(each.name, name));
      if (agrees !== undefined)
        balance.set(sectorOf(campus), (balance.get(sectorOf(campus)) ?? 0) + (agrees ? 1 : -1));
    }
  }
  const [sector, best] = [...balance].sort((a, b) => b[1] - a[1] || a[0].localeCompare(b[0]))[0]!;
  if (best >= TELLING) return sector;
  return balance.get("62")! > -TELLING ? "62" : null;
}

const onePerson = (found: Listed[]) => found.every((a) => found.every((b) => isSamePerson(a.name, b.name)));

const isOf = (department: string | null) => (each: Listed) =>
  department !== null && each.departments.includes(department);

/** Whether a course is plainly its own department's alone. Some, like human values, are taught by every department. */
function isClosed(teachers: Listed[][], department: string | null): boolean {
  const known = teachers.filter((people) => people.some(({ departments }) => departments.length > 0));
  const insiders = known.filter((people) => people.some(isOf(department))).length;
  return insiders >= TELLING && known.length - insiders <= 1;
}

/** The one person whom the nearest documents give these initials, for a class of this department. */
function whoIs(all: Listed[], department: string | null, takesOutsiders: boolean): Listed | undefined {
  const isInsider = isOf(department);
  // Only a faculty list vouches for initials in any class; a legend speaks for the classes of its own sheet.
  const mayTeach = ({ document, departments, distance }: Listed) =>
    document.kind === "faculty" &&
    (departments.length === 0 || !department || (takesOutsiders && isCurrent(distance)));
  for (const distance of [...new Set(all.map((each) => each.distance))].sort((a, b) => a - b)) {
    const near = all.filter((each) => each.distance === distance);
    if (onePerson(near)) {
      if (near.some((each) => isInsider(each) || mayTeach(each))) return near[0];
      continue;
    }
    // The initials name two people, so the department must tell which. Another term's legends are too loose for that.
    const left = near.filter((each) => isInsider(each) || each.departments.length === 0);
    const isTold =
      onePerson(left) &&
      left.some((each) => isInsider(each) && (isCurrent(distance) || each.document.kind === "faculty"));
    return isTold ? left[0] : undefined;
  }
  return undefined;
}

/** Some cells give a first name in place of initials. Four letters may be either, and NF is "new faculty". */
const isWrittenOut = (typed: string) => /^(?!NF|HSS)[A-Z]{5,}(?: [A-Z]+)*$/.test(typed);

/**
 * The sheet's own legend, in ordinary case and as its cells spell things: the legend's NF7 is a cell's NF-7, and its
 * ASHARAO is Asha Rao where a cell has the space.
 */
export function legendNames({ teachers, classes }: Catalog): Catalog["teachers"] {
  const typed = [...new Set(classes.flatMap((item) => item.teachers.map((each) => each.toUpperCase())))];
  const spellings = groupBy(typed, initialsKey);
  const entries = Object.entries(teachers).flatMap(([initials, name]) => {
    const spaced = spellings.get(initialsKey(name))?.find((each) => each.includes(" "));
    const shown = personCase(spaced && wordsOfName(name).length === 1 ? spaced : name);
    const others = (spellings.get(initialsKey(initials)) ?? []).filter((each) => !(each in teachers));
    return [initials, ...others].map((key) => [key, shown]);
  });
  return Object.fromEntries(entries);
}

/**
 * Each sheet numbers its own posts, so another's NF7 may be someone else. And earlier releases stored a list of labs
 * as one of teachers.
 */
const isLent = ({ initials, name }: KnownTeacher) => !/^NF.*\d$/.test(initials) && !/\bLab\b/i.test(name);

export function borrowTeachers(
  sheet: Catalog,
  parts: Part[],
  documents: readonly Evidence[],
): BorrowedTeacher[] {
  const listed = documents
    .filter(
      (document) =>
        document.teachers.length > 0 && sectorOfList(document, documents) === sectorOf(sheet.campus),
    )
    .flatMap((document) =>
      document.teachers
        .filter(isLent)
        .map((teacher) => ({ ...teacher, document, distance: distanceOf(document, sheet) })),
    );
  const byInitials = groupBy(listed, ({ initials }) => initials);
  const found = parts.flatMap(({ subject, classes, fullCode, code }) => {
    const department = departmentOf(fullCode ?? code ?? "");
    const everyone = new Set(classes.flatMap((item) => item.teachers.map((typed) => typed.toUpperCase())));
    const takesOutsiders = !isClosed(
      [...everyone].map((initials) => byInitials.get(initials) ?? []),
      department,
    );
    const lacking = classes.flatMap((item) =>
      item.teachers.filter((typed) => !teacherOf(sheet, item, typed)),
    );
    return [...new Set(lacking.map((typed) => typed.toUpperCase()))].flatMap((initials) => {
      const person = whoIs(byInitials.get(initials) ?? [], department, takesOutsiders);
      const name = person?.name ?? (isWrittenOut(initials) ? initials : null);
      const from = person ? describeSource(person.document) : "the cell";
      return name ? { initials, name: personCase(name), from, subjectId: subject.id } : [];
    });
  });
  const people = groupBy(found, ({ initials, name, from }) => [initials, name, from].join());
  return [...people.values()].map((same) => {
    const { initials, name, from } = same[0]!;
    return { initials, subjectIds: [...new Set(same.map(({ subjectId }) => subjectId))], name, from };
  });
}
