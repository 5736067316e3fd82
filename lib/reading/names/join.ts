import { countOf } from "@/lib/common/words";
import { BY_CORRECTION, type Catalog, type Shortfall } from "@/lib/model/catalog";
import { stemOf } from "@/lib/model/codes";
import type { Evidence, KnownCourse } from "@/lib/model/evidence";
import { agreeOnNames } from "./agreed-names";
import { nameCourses } from "./courses";
import { mentionsFor, type Mentions } from "./mentions";
import { courseCase } from "./ordinary-case";
import { hoursByBatch, inOrderOfTrust, KIND_NAMES, partsOf, type Kind, type Part } from "./parts";
import { placeRooms } from "./rooms";
import { borrowTeachers, legendNames } from "./teachers";

/** With fewer batches than this, a sheet shows no habit of its own. */
const A_FEW_BATCHES = 4;

function shortfallsOf(
  { subjects }: Catalog,
  part: Part,
  kinds: Kind[],
  wanted: NonNullable<KnownCourse["hours"]>,
): Shortfall[] {
  const takers = [...hoursByBatch(part.subject).keys()];
  // A class typed under its lab's code is in the week all the same.
  const ofCourse = subjects
    .filter(({ id }) => id === part.subject.id || stemOf(id) === stemOf(part.fullCode ?? ""))
    .map(hoursByBatch);
  const lacks = kinds.flatMap((kind) => {
    const short = takers
      .map((batch) => ({
        batch,
        kind,
        hours: ofCourse.reduce((sum, each) => sum + (each.get(batch)?.[kind] ?? 0), 0),
      }))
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
  const parts = partsOf(sheet).filter(({ subject }) => !subject.elective);
  return parts.flatMap((part) => {
    const hours = mentions.of(part.fullCode ?? "").find((each) => each.hours && each.isPlaced)?.hours;
    const hasOther = parts.some((other) => other !== part && other.subject === part.subject);
    const kinds = (Object.keys(KIND_NAMES) as Kind[]).filter(
      (kind) => !hasOther || (kind === "P") === part.isLab,
    );
    return hours ? shortfallsOf(sheet, part, kinds, hours) : [];
  });
}

function inOrdinaryCase(sheet: Catalog): Catalog {
  const recased = (name: string) => name.split(" or ").map(courseCase).join(" or ");
  return {
    ...sheet,
    classes: sheet.classes.map((item) =>
      item.subject === item.code || item.namedBy === BY_CORRECTION
        ? item
        : { ...item, subject: recased(item.subject) },
    ),
    subjects: sheet.subjects.map((subject) => ({ ...subject, name: subject.name && recased(subject.name) })),
    teachers: legendNames(sheet),
  };
}

/**
 * A sheet with all that the documents tell of its courses and teachers. The documents' order does not matter, and
 * no id changes. `onlyGaps` is for a published sheet, whose names were agreed on from more than a browser has.
 */
export function nameSheet(sheet: Catalog, evidence: readonly Evidence[], { onlyGaps = false } = {}): Catalog {
  const documents = inOrderOfTrust(evidence, sheet);
  const mentions = mentionsFor(sheet, documents);
  const filled = inOrdinaryCase(nameCourses(sheet, partsOf(sheet), mentions));
  const named = onlyGaps ? filled : agreeOnNames(filled, mentions);
  const teachers = [...(sheet.borrowedTeachers ?? []), ...borrowTeachers(named, partsOf(named), documents)];
  const shortfalls = findShortfalls(named, mentions);
  return {
    ...placeRooms(named, documents),
    ...(teachers.length > 0 && { borrowedTeachers: teachers }),
    ...(shortfalls.length > 0 && { shortfalls }),
  };
}
