import { groupBy } from "@/lib/common/lists";
import { countOf, dotted } from "@/lib/common/words";
import type { Evidence } from "@/lib/model/evidence";
import { campusName, termName } from "@/lib/model/link";
import { isSamePerson } from "./people";
import { kindName } from "./parts";
import { describeRoom } from "./rooms";

/** "Faculty list · Even 2026". */
export function titleOfList(list: Evidence): string {
  const { campus, term, kind } = list;
  const name = kindName(list);
  // Only teachers and rooms differ from sector to sector.
  const isOfSector = kind === "faculty" || kind === "rooms";
  const whose = campus && (!isOfSector && /^\d+$/.test(campus) ? "B.Tech" : campusName(campus));
  return dotted(name.charAt(0).toUpperCase() + name.slice(1), whose, term ? termName(term) : "any term");
}

/** "36 rooms". */
export function sizeOfList({ teachers, courses, rooms }: Evidence): string {
  if (rooms) return countOf(rooms.length, "room");
  return teachers.length > 0 ? countOf(teachers.length, "teacher") : countOf(courses.length, "course");
}

/** Initials that the list gives to more than one person. */
export function sharedInitials({ teachers }: Evidence): string[] {
  return [...groupBy(teachers, ({ initials }) => initials)]
    .filter(([, [first, ...others]]) => others.some(({ name }) => !isSamePerson(name, first!.name)))
    .map(([initials]) => initials);
}

/** What was understood from a list, a sentence each. */
export function describeList(list: Evidence): string[] {
  const { teachers, courses, rooms = [], since } = list;
  const departments = new Set(teachers.flatMap((each) => each.departments)).size;
  const semesters = [...new Set(courses.flatMap((each) => each.semesters ?? []))].sort((a, b) => a - b);
  const withHours = courses.filter(({ hours }) => hours).length;
  const shared = sharedInitials(list);
  const [teacher, course] = [teachers[0], courses[0]];
  const room = rooms.find(({ where }) => where);
  const unplaced = rooms.filter(({ where }) => !where).map(({ code }) => code);
  return [
    room && `${sizeOfList(list)}, such as ${room.code}: ${describeRoom(room)}.`,
    unplaced.length > 0 && `No building or floor for ${unplaced.join(", ")}.`,
    room && list.campus === null && "It names no sector, so it serves Sector 62.",
    teacher &&
      `${countOf(teachers.length, "teacher")}${departments > 0 ? ` of ${countOf(departments, "department")}` : ""}, ` +
        `such as ${teacher.initials} for ${teacher.name}.`,
    teacher &&
      list.campus === null &&
      "It names no sector, so it serves the one whose legends it agrees with, else Sector 62.",
    shared.length > 0 &&
      `Initials of two people, named only where the subject tells which: ${shared.join(", ")}.`,
    course && `${countOf(courses.length, "course")}, such as ${course.codes.at(-1)} for ${course.name}.`,
    semesters.length > 0 && `${semesters.length > 1 ? "Semesters" : "Semester"} ${semesters.join(", ")}.`,
    withHours > 0 && `Weekly hours for ${withHours}.`,
    since !== undefined && `It holds for those who joined in ${since} or later.`,
  ].filter((line) => typeof line === "string");
}
