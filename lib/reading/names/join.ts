import { countOf } from "@/lib/common/words";
import type { Catalog, Class, Shortfall } from "@/lib/model/catalog";
import { hoursOf, KIND_NAMES, takersOf, weeksOf, type Weeks } from "@/lib/model/core-weeks";
import type { Evidence, KnownCourse } from "@/lib/model/evidence";
import { nameCourses } from "./courses";
import { stemOf } from "./likeness";
import { mentionsFor, type Mentions } from "./mentions";
import { courseCase } from "./ordinary-case";
import { inOrderOfTrust, partsOf, type Part } from "./parts";
import { placeRooms } from "./rooms";
import { borrowTeachers, legendNames } from "./teachers";

type Kind = keyof typeof KIND_NAMES;

/** With fewer batches than this, a sheet shows no habit of its own. */
const A_FEW_BATCHES = 4;

function hoursIn(week: Class[], { subject, fullCode }: Part, kind: Kind): number {
  // A class typed under its lab's code is in the week all the same.
  const isOfCourse = ({ subjectId }: Class) =>
    subjectId === subject.id || stemOf(subjectId) === stemOf(fullCode ?? "");
  return week
    .filter((item) => item.type === kind && isOfCourse(item))
    .reduce((sum, item) => sum + hoursOf(item), 0);
}

function shortfallsOf(
  part: Part,
  kinds: Kind[],
  wanted: NonNullable<KnownCourse["hours"]>,
  weeks: Weeks,
): Shortfall[] {
  const takers = takersOf(part.subject.id, weeks);
  const lacks = kinds.flatMap((kind) => {
    const short = takers
      .map((batch) => ({ batch, kind, hours: hoursIn(weeks.get(batch)!, part, kind) }))
      .filter(({ hours }) => hours < wanted[kind]);
    // What most batches lack is how the course is taught now, and nothing that a student is missing.
    return takers.length >= A_FEW_BATCHES && 2 * short.length > takers.length ? [] : short;
  });
  return takers.flatMap((batch) => {
    const own = lacks
      .filter((lack) => lack.batch === batch)
      .map(({ kind, hours }) => {
        const amount = hours > 0 ? `${countOf(hours, "hour")} of` : "no";
        return `${amount} ${KIND_NAMES[kind]}, where the curriculum has ${countOf(wanted[kind], "hour")}`;
      });
    const why = `This week may be incomplete: the sheet gives ${batch} ${own.join(", and ")}. Check with your department.`;
    return own.length > 0 ? { batch, subjectId: part.subject.id, why } : [];
  });
}

/** Where a batch has fewer hours of a core course than the curriculum gives it. The curriculum may be another branch's. */
function findShortfalls(sheet: Catalog, mentions: Mentions): Shortfall[] {
  if (!mentions.all.some(({ hours, isPlaced }) => hours && isPlaced)) return [];
  const [weeks, parts] = [weeksOf(sheet), partsOf(sheet).filter(({ subject }) => !subject.elective)];
  return parts.flatMap((part) => {
    const hours = mentions.of(part.fullCode ?? "").find((each) => each.hours && each.isPlaced)?.hours;
    const hasOther = parts.some((other) => other !== part && other.subject === part.subject);
    const kinds = (Object.keys(KIND_NAMES) as Kind[]).filter(
      (kind) => !hasOther || (kind === "P") === part.isLab,
    );
    return hours ? shortfallsOf(part, kinds, hours, weeks) : [];
  });
}

function inOrdinaryCase(sheet: Catalog): Catalog {
  const recased = (name: string) => name.split(" or ").map(courseCase).join(" or ");
  return {
    ...sheet,
    classes: sheet.classes.map((item) =>
      item.subject === item.code ? item : { ...item, subject: recased(item.subject) },
    ),
    subjects: sheet.subjects.map((subject) => ({ ...subject, name: subject.name && recased(subject.name) })),
    teachers: legendNames(sheet),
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
    ...placeRooms(named, documents),
    ...(teachers.length > 0 && { borrowedTeachers: teachers }),
    ...(shortfalls.length > 0 && { shortfalls }),
  };
}
