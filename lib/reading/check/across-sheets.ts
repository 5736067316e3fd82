import { groupBy } from "@/lib/common/lists";
import { buildDirectory } from "@/lib/directory/directory";
import type { CampusSheet, ListedClass, Listing } from "@/lib/directory/listing";
import { isNoOneYet } from "@/lib/directory/teachers";
import { isSameCourseName } from "@/lib/reading/names/likeness";
import { sectorOf } from "@/lib/reading/names/setting";
import { common, pairsAtOnce, roomsOf, teachersOf } from "./booked-twice";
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
