import { groupBy } from "@/lib/common/lists";
import { buildDirectory } from "@/lib/directory/directory";
import type { CampusSheet, ListedClass, Listing } from "@/lib/directory/on-date";
import { roomKey, splitRooms } from "@/lib/reading/names/room-names";
import { letterOf } from "@/lib/model/batches";
import { teacherOf, type Catalog, type Class } from "@/lib/model/catalog";
import { bySlot, overlaps } from "@/lib/model/time";
import { departmentOf } from "@/lib/model/codes";
import { isSameCourseName } from "@/lib/reading/names/likeness";
import { initialsKey, isNoOneYet, isSamePerson } from "@/lib/reading/names/people";
import { sectorOf } from "@/lib/reading/names/parts";
import { describeClass, listOf, problemAt, type Problem } from "./problem";

interface Booking {
  kind: "room" | "teacher";
  who: string;
  pair: [ListedClass, ListedClass];
}

/** Two programmes or years may sit in one class, each under its own code. */
function isJointClass(a: ListedClass, b: ListedClass): boolean {
  const isSameCourse =
    (a.fullCode !== null && a.fullCode === b.fullCode) || isSameCourseName(a.subject, b.subject);
  const isStaffed = [a, b].every((item) => teachersOf(item).length > 0);
  const isPlaced = [a, b].every(({ room }) => room);
  const sameTeacher = common(teachersOf(a), teachersOf(b)).length > 0;
  const sameRoom = common(roomsOf(a), roomsOf(b)).length > 0;
  return (sameTeacher && sameRoom) || (isSameCourse && (sameRoom ? !isStaffed : !isPlaced));
}

function bookingsOf({ kind, name, aliases, classes }: Listing): Booking[] {
  if (kind !== "room" && (kind !== "teacher" || aliases.some(isNoOneYet))) return [];
  const who = kind === "teacher" && !aliases.includes(name) ? `${name} (${aliases.join(", ")})` : name;
  return pairsAtOnce(classes)
    .filter(([a, b]) => a.sheet !== b.sheet && !isJointClass(a, b))
    .map((pair) => ({ kind, who, pair }));
}

/** By sheet id: the rooms and teachers that another sheet of the same sector books at the same time. */
export function findBookedAcross(sheets: readonly CampusSheet[]): Map<string, Problem[]> {
  const sectors = [...groupBy(sheets, ({ campus }) => sectorOf(campus)).values()];
  const bookings = sectors.flatMap((sector) => buildDirectory(sector).flatMap(bookingsOf));
  const byPair = groupBy(bookings, ({ kind, pair }) => kind + pair.map(({ sheet, id }) => [sheet.id, id]));
  const problems = new Map(sheets.map(({ id }) => [id, [] as Problem[]]));
  for (const same of byPair.values()) {
    const { kind, pair } = same[0]!;
    const [a, b] = pair;
    for (const [own, other] of [pair, [b, a] as const]) {
      const there = [other.sheet.label, other.cell].filter(Boolean).join(", cell ");
      const why = `${listOf(same.map(({ who }) => who))}, ${b.day} ${b.start}: ${describeClass(own)} and, in ${there}, ${describeClass(other)}.`;
      problems.get(own.sheet.id)?.push({
        ...problemAt(kind, [own], why),
        other: { sheet: other.sheet.id, cells: other.cell ? [other.cell] : [] },
      });
    }
  }
  return problems;
}

const roomsOf = ({ room }: Class) => splitRooms(room).map(roomKey);
const teachersOf = ({ teachers }: Class) => teachers.map(initialsKey).filter((key) => !isNoOneYet(key));
const common = (a: string[], b: string[]) => a.filter((item) => b.includes(item));
const isSameCourse = (a: Class, b: Class) => a.subjectId === b.subjectId || a.subject === b.subject;

/** The batches that both classes are for. A lab group is in its batch's classes, but not in another group's. */
function sharedBatches({ batches, labGroups = {} }: Catalog, a: Class, b: Class): string[] {
  const has = (item: Class, batch: string) =>
    item.batches.length === 0 ||
    [batch, letterOf(batch), labGroups[batch]].some(
      (name) => name !== undefined && item.batches.includes(name),
    );
  const both = batches.filter((batch) => has(a, batch) && has(b, batch));
  return both.filter((batch) => !both.includes(labGroups[batch] ?? ""));
}

/** Who is booked twice by a pair of classes that are on at the same time. */
type Finder = (catalog: Catalog, a: Class, b: Class) => string[];

const batchesInBoth: Finder = (catalog, a, b) => {
  const isOneClass =
    isSameCourse(a, b) &&
    a.type === b.type &&
    (!a.room || !b.room || common(roomsOf(a), roomsOf(b)).length > 0);
  // Electives are alternatives, to each other and to their own other groups.
  if (isOneClass || (a.elective && b.elective)) return [];
  // An elective counts only for the batches that it names: one that names none may be meant for others.
  const named = [a, b].filter(({ elective }) => elective);
  return sharedBatches(catalog, a, b).filter((batch) =>
    named.every(({ batches }) => batches.includes(batch)),
  );
};

const roomsInBoth: Finder = (_, a, b) => {
  const sameTeacher = common(teachersOf(a), teachersOf(b)).length > 0;
  const unstaffed = a.teachers.length === 0 || b.teachers.length === 0;
  // A combined class may be typed once for each batch or code, and a large lab seats several batches.
  if (
    isSameCourse(a, b) ? sameTeacher || unstaffed || a.type === "P" : sameTeacher && a.subject === b.subject
  )
    return [];
  return splitRooms(a.room).filter((room) => roomsOf(b).includes(roomKey(room)));
};

const teachersInBoth: Finder = (catalog, a, b) => {
  const inOneRoom = common(roomsOf(a), roomsOf(b)).length > 0;
  const bothHaveAnother = [a, b].every(({ teachers }) => teachers.length > 1);
  // One teacher oversees several groups of a course, where each has a second teacher.
  if (inOneRoom || (isSameCourse(a, b) && (!a.room || !b.room || bothHaveAnother))) return [];
  return common(teachersOf(a), teachersOf(b)).flatMap((initials) => {
    const [first, second] = [a, b].map((item) => teacherOf(catalog, item, initials)?.name);
    const areTwo =
      [first, second].some((name) => name?.includes(" or ")) ||
      (first && second && !isSamePerson(first, second));
    if (areTwo) return [];
    if (departmentOf(a.subjectId) !== departmentOf(b.subjectId))
      return `${initials} (unless two departments share these initials)`;
    return first || second ? `${first ?? second} (${initials})` : initials;
  });
};

const FINDERS = { batch: batchesInBoth, room: roomsInBoth, teacher: teachersInBoth } as const;

/** Every two classes that overlap, unless their remarks differ, as "odd weeks" and "even weeks" do. */
function pairsAtOnce<Item extends Class>(classes: readonly Item[]): [Item, Item][] {
  const takeTurns = (a: Class, b: Class) => a.remark && b.remark && a.remark !== b.remark;
  return [...groupBy([...classes].sort(bySlot), ({ day }) => day).values()].flatMap((day) =>
    day.flatMap((a, at) =>
      day.slice(at + 1).flatMap((b): [Item, Item][] => (overlaps(a, b) && !takeTurns(a, b) ? [[a, b]] : [])),
    ),
  );
}

export function findBookedTwice(catalog: Catalog): Problem[] {
  const pairs = pairsAtOnce(catalog.classes);
  return (["batch", "room", "teacher"] as const).flatMap((kind) =>
    pairs.flatMap(([a, b]) => {
      const who = FINDERS[kind](catalog, a, b);
      if (who.length === 0) return [];
      return problemAt(
        kind,
        [a, b],
        `${listOf(who)}, ${b.day} ${b.start}: ${describeClass(a)} and ${describeClass(b)}.`,
      );
    }),
  );
}
