import { groupBy } from "@/lib/common/lists";
import type { Catalog } from "@/lib/model/catalog";
import { abbreviates, isFullCode, isSlotCode, stemOf } from "@/lib/model/codes";
import type { Evidence, KnownCourse } from "@/lib/model/evidence";
import { isDamagedName } from "./likeness";
import { distanceOf, intakeOf, programmeOf, semesterOf } from "./parts";

/** A course in a document, as one sheet sees it. */
export interface Mention extends KnownCourse {
  document: Evidence;
  fullCode: string | null;
  distance: number;
  /** False where the document is of another programme. */
  ofProgramme: boolean;
  /** The document gives it to the sheet's own programme and semester. */
  isPlaced: boolean;
}

export interface Mentions {
  all: Mention[];
  /** Those of this term's exam schedule. */
  papers: Mention[];
  /** Those that a code, as a cell writes it, may be short for. */
  of: (code: string) => Mention[];
}

function mayMean(code: string, { codes, fullCode }: Mention): boolean {
  if (isSlotCode(code)) return codes.some((own) => isSlotCode(own) && stemOf(own) === stemOf(code));
  return fullCode ? abbreviates(code, fullCode) : codes.includes(code);
}

/** The documents come in order of trust, and their mentions keep it. */
export function mentionsFor(sheet: Catalog, documents: readonly Evidence[]): Mentions {
  const [semester, intake] = [semesterOf(sheet), intakeOf(sheet)];
  const all = documents.flatMap((document) => {
    const { campus, kind, since } = document;
    const ofProgramme = campus === null || programmeOf(campus) === programmeOf(sheet.campus ?? "62");
    // An exam schedule mixes all programmes, and a curriculum is not that of students who joined before it.
    const canPlace = ofProgramme && kind !== "exams" && !(since && intake && intake < since);
    // A curriculum holds for years, whichever term it came with.
    const distance = kind === "curriculum" ? 0.5 : distanceOf(document, sheet);
    return document.courses.map((course) => ({
      ...course,
      // The document still shows that the code exists.
      name: isDamagedName(course.name) ? "" : course.name,
      document,
      distance,
      ofProgramme,
      fullCode: course.codes.find(isFullCode) ?? null,
      isPlaced: canPlace && semester !== null && (course.semesters?.includes(semester) ?? false),
    }));
  });
  const stems = all.flatMap((mention) =>
    [...new Set(mention.codes.map(stemOf))].map((stem) => ({ stem, mention })),
  );
  const byStem = groupBy(stems, ({ stem }) => stem);
  return {
    all,
    papers: all.filter(({ document, distance }) => document.kind === "exams" && distance === 0),
    of: (code) =>
      (byStem.get(stemOf(code)) ?? []).map(({ mention }) => mention).filter((each) => mayMean(code, each)),
  };
}
