import { groupBy, naturalOrder } from "@/lib/common/lists";
import { isDoubtfulName, wantsName, type Catalog, type Class, type Subject } from "@/lib/model/catalog";
import { abbreviates, codesIn, hasLabKind, isFullCode } from "@/lib/model/codes";
import type { Evidence } from "@/lib/model/evidence";

// Where a sheet stands among the documents: its programme, its semester, and how far each document's term is.
/** Counts half-years. Null for an id that does not say when it is. */
function halfYears(term: string | null): number | null {
  const [, half, year] = /^(ODD|EVEN)(\d\d)$/.exec(term ?? "") ?? [];
  return year ? Number(year) * 2 + Number(half === "ODD") : null;
}

const FAR = 1000;

/** 0 for the sheet's own term, and more the weaker a document is. Of two terms as far, the earlier is nearer. */
export function distanceOf({ term }: Evidence, sheet: Pick<Catalog, "term">): number {
  if (term === sheet.term) return 0;
  if (term === null) return 0.5;
  const [theirs, own] = [halfYears(term), halfYears(sheet.term)];
  if (theirs === null || own === null) return FAR;
  return Math.abs(theirs - own) + (theirs > own ? 0.5 : 0);
}

/** Whether a document is of the sheet's own term, or names none. */
export const isCurrent = (distance: number): boolean => distance < 1;

export function semesterOf({ term, year }: Pick<Catalog, "term" | "year">): number | null {
  return year && year * 2 - Number(term?.startsWith("ODD") ?? false);
}

/** The calendar year in which the sheet's students joined. */
export function intakeOf({ term, year }: Pick<Catalog, "term" | "year">): number | null {
  const at = halfYears(term);
  return at === null || year === null ? null : 2000 + Math.floor((at - 1) / 2) - (year - 1);
}

export const B_TECH = "BTECH";

/** Both sectors teach the B.Tech; any other campus is a programme. */
export function programmeOf(campus: string): string {
  return /^\d+$/.test(campus) ? B_TECH : campus.toUpperCase().replace(/\W/g, "");
}

/** Every programme but Sector 128's B.Tech is taught at Sector 62, by its teachers. */
export const sectorOf = (campus: string | null): string => (campus && /^\d+$/.test(campus) ? campus : "62");

const KINDS: Record<Evidence["kind"], string> = {
  curriculum: "curriculum",
  electives: "elective list",
  faculty: "faculty list",
  rooms: "list of rooms",
  timetable: "timetable",
  exams: "exam schedule",
};

export const kindName = ({ kind }: Evidence): string => KINDS[kind];

/** "the faculty list (staff.xlsx)". */
export const describeSource = (document: Evidence): string => `the ${kindName(document)} (${document.label})`;

/** The most trusted first, in an order that does not depend on how the documents came. */
export function inOrderOfTrust(documents: readonly Evidence[], sheet: Catalog): Evidence[] {
  const kinds = Object.keys(KINDS);
  const content = ({ label, courses, teachers }: Evidence) => JSON.stringify([label, courses, teachers]);
  return [...documents].sort(
    (a, b) =>
      Math.floor(distanceOf(a, sheet)) - Math.floor(distanceOf(b, sheet)) ||
      kinds.indexOf(a.kind) - kinds.indexOf(b.kind) ||
      distanceOf(a, sheet) - distanceOf(b, sheet) ||
      naturalOrder(a.label, b.label) ||
      (content(a) < content(b) ? -1 : 1),
  );
}

/** A subject's lectures and tutorials, or its labs. Each is resolved apart, since one code can mean two courses. */
export interface Part {
  subject: Subject;
  isLab: boolean;
  classes: Class[];
  /** The longest that the cells give; null where they give a name, or a placeholder. */
  code: string | null;
  fullCode: string | null;
  /** What the sheet surely calls it. */
  name: string | null;
  /** The one or two names that the legend leaves in doubt. */
  guesses: string[];
}

function fullCodeOf(
  subject: Subject,
  classes: Class[],
  code: string | null,
  isSecond: boolean,
): string | null {
  const resolved = classes.find(({ fullCode }) => fullCode !== undefined);
  if (resolved) return resolved.fullCode ?? null;
  if (!isSecond && subject.fullCode) return subject.fullCode;
  if (code === null || isFullCode(code)) return code;
  const listed = subject.codes.filter((full) => isFullCode(full) && abbreviates(code, full));
  return listed.find((full) => hasLabKind(full) === (classes[0]?.type === "P")) ?? null;
}

function partOf(subject: Subject, classes: Class[], isSecond: boolean): Part {
  const [code = null] = classes
    .flatMap((item) => codesIn(item.code))
    .sort((a, b) => b.length - a.length || (a < b ? -1 : 1));
  const doubtful = classes.find((item) => isDoubtfulName(item.subject))?.subject.replace(/ ?\(\?\)$/, "");
  return {
    subject,
    isLab: classes[0]?.type === "P",
    classes,
    code,
    fullCode: fullCodeOf(subject, classes, code, isSecond),
    name: classes.find((item) => !wantsName(item))?.subject ?? null,
    guesses: doubtful?.split(" or ") ?? [],
  };
}

/** Each subject's parts, the lectures first. */
export function partsOf({ subjects, classes }: Catalog): Part[] {
  const bySubject = groupBy(classes, ({ subjectId }) => subjectId);
  return subjects.flatMap((subject) => {
    const byKind = groupBy(bySubject.get(subject.id) ?? [], ({ type }) => type === "P");
    return [byKind.get(false), byKind.get(true)]
      .filter((own) => own !== undefined)
      .map((own, at) => partOf(subject, own, at > 0));
  });
}

/** The lectures that a lab belongs to. */
export function lecturesOf(lab: Part, parts: readonly Part[]): Part | undefined {
  return parts.find((part) => lab.isLab && !part.isLab && part.subject === lab.subject);
}

export const KIND_NAMES = { L: "lectures", T: "tutorials", P: "labs" } as const;
export type Kind = keyof typeof KIND_NAMES;

/** The hours a week of each batch that takes a core subject, as the engine counted them. */
export function hoursByBatch({ takers = [] }: Subject): Map<string, Record<Kind, number>> {
  const each = takers.flatMap(({ batches, hours }) => batches.map((batch) => [batch, hours] as const));
  return new Map(each.sort(([a], [b]) => naturalOrder(a, b)));
}
