// How much a document's course says about a short code. The rules are listed in docs/names.md.
import type { Catalog } from "@/lib/model/catalog";
import type { Evidence } from "@/lib/model/evidence";
import { hasElectiveKind, hasLabKind, isSlotCode, programmeIn } from "@/lib/model/codes";
import { namesLab } from "./likeness";
import type { Mention, Mentions } from "./mentions";
import { B_TECH, isCurrent, programmeOf, semesterOf, type Part } from "./parts";

/** Lower is stronger. A hint is only ever offered to the student, never taken. */
export const STRENGTH = { now: 0, otherTerm: 1, schedule: 2, hint: 3, none: 4 } as const;
const { now, otherTerm, schedule, hint, none } = STRENGTH;

function fitsType({ hours, fullCode, name, document }: Mention, { isLab }: Part): boolean {
  if (hours) return isLab ? hours.P > 0 : hours.L + hours.T > 0;
  const isLabCourse = namesLab(name) || (fullCode !== null && hasLabKind(fullCode));
  // Some labs have a lecture and a paper too.
  return isLab ? isLabCourse : !isLabCourse || document.kind === "exams";
}

/** The programmes, such as "B1", that the sheet's codes are expected to be of. */
function programmesOf(sheet: Catalog, parts: readonly Part[]): string[] {
  // A B.Tech sheet has a few B2 and B3 codes too, but so have the B.Sc. and the BCA.
  if (programmeOf(sheet.campus ?? "62") === B_TECH) return ["B1"];
  return parts.flatMap(({ fullCode }) => (fullCode ? programmeIn(fullCode) : []));
}

/** More than a list would share with a sheet by chance. */
const A_FEW_CODES = 3;

/** The elective lists that have half of the sheet's unnamed electives. */
function fittingLists(parts: readonly Part[], mentions: Mentions): Set<Evidence> {
  const electives = parts.filter(({ isLab, subject }) => !isLab && subject.elective);
  const unnamed = electives.filter(({ name }) => name === null).map(({ code }) => mentions.of(code ?? ""));
  function fits({ document, distance }: Mention): boolean {
    const shared = unnamed.filter((found) => found.some((each) => each.document === document)).length;
    const isNoChance = distance === 0 || shared >= A_FEW_CODES || 2 * shared >= electives.length;
    return document.kind === "electives" && 2 * shared >= unnamed.length && isNoChance;
  }
  return new Set(
    unnamed
      .flat()
      .filter(fits)
      .map(({ document }) => document),
  );
}

export type Strength = (mention: Mention, part: Part) => number;

export function strengthFor(sheet: Catalog, parts: readonly Part[], mentions: Mentions): Strength {
  const [programmes, fitting] = [programmesOf(sheet, parts), fittingLists(parts, mentions)];
  const semester = semesterOf(sheet);

  /** For a document that does not say whose the course is, the code must. */
  function byCode({ fullCode, semesters }: Mention, part: Part, atBest: number): number {
    const isOtherSemester = semester !== null && semesters !== undefined && !semesters.includes(semester);
    if (fullCode === null) return isOtherSemester ? hint : atBest;
    const programme = programmeIn(fullCode);
    // A master's paper is no bachelor's.
    if (programmes.length > 0 && !programmes.some((own) => own[0] === programme[0])) return none;
    const fitsKind = part.isLab || hasElectiveKind(fullCode) === part.subject.elective;
    return programmes.includes(programme) && fitsKind && !isOtherSemester ? atBest : hint;
  }

  return (mention, part) => {
    const { document, distance, isPlaced, elective } = mention;
    const byTerm = isCurrent(distance) ? now : otherTerm;
    if (!mention.ofProgramme || !fitsType(mention, part)) return none;
    // The same slot holds other electives each year, and each campus numbers its own.
    if (isSlotCode(part.code ?? "")) {
      if (document.kind !== "electives" || (mention.semesters && !isPlaced)) return none;
      return isCurrent(distance) ? now : hint;
    }
    if (isPlaced) {
      if (elective === undefined || elective === part.subject.elective) return byTerm;
      return elective ? none : hint;
    }
    // The campuses offer different electives, so the other's sheet does not outrank the schedule.
    if (document.kind === "exams") {
      return distance === 0 ? byCode(mention, part, part.subject.elective ? now : schedule) : none;
    }
    if (document.kind === "timetable" || mention.semesters) return none;
    if (fitting.has(document)) return byCode(mention, part, byTerm);
    return part.subject.elective ? Math.max(hint, byCode(mention, part, hint)) : none;
  };
}
