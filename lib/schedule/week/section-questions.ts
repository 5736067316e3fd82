import type { Catalog, Offer, Section, SectionChoice } from "@/lib/model/catalog";

export interface SectionQuestion extends SectionChoice {
  /** Null for the question about lab groups. */
  subjectId: string | null;
}

/** "Sociology · Mon 12:00 · G1 · AB", where each teacher teaches another course under the subject's code. */
function withCourse({ questions }: Catalog, subjectId: string, section: Section): Section {
  const candidates = questions?.find(({ id }) => id === subjectId)?.candidates;
  const course = candidates?.find(({ teacher }) => teacher && teacher === section.teacher);
  return course ? { ...section, label: `${course.name} · ${section.label}` } : section;
}

/** What there is to ask about these subjects' groups, the lab group first. */
export function sectionQuestions(catalog: Catalog, offers: readonly Offer[]): SectionQuestion[] {
  const all = offers.flatMap(({ subjectId, choices }) =>
    choices
      // The lectures' teacher settles these.
      .filter(({ type, sections }) => type === "L" || !sections[0]?.teacher)
      .map((choice) => ({
        ...choice,
        subjectId,
        sections: choice.sections.map((each) => withCourse(catalog, subjectId, each)),
      })),
  );
  const labs = all.filter(({ labGroups }) => labGroups).flatMap(({ sections }) => sections);
  const sections = [...new Set(labs.map(({ id }) => id))].map((id) => ({
    id,
    label: id,
    classIds: labs.flatMap((section) => (section.id === id ? section.classIds : [])),
  }));
  const labGroup: SectionQuestion = { subjectId: null, type: "P", labGroups: true, sections };
  return [...(sections.length > 0 ? [labGroup] : []), ...all.filter(({ labGroups }) => !labGroups)];
}

/** A link's sections, with these as the answer to one question. None clears it. */
export function answerSections(
  chosen: readonly string[],
  { sections }: SectionChoice,
  ids: string[],
): string[] {
  return [...chosen.filter((id) => !sections.some((section) => section.id === id)), ...ids];
}

/** Each group, then all of them. A link may name any several, which are then an answer too. */
export function groupAnswers({ sections }: SectionChoice, chosen: readonly string[]) {
  const several = sections.filter(({ id }) => chosen.includes(id));
  const together = (some: Section[], label: string) => ({
    ids: some.map(({ id }) => id),
    label,
    classIds: [],
  });
  return [
    ...sections.map(({ id, label, classIds }) => ({ ids: [id], label, classIds })),
    ...(several.length > 1 && several.length < sections.length
      ? [together(several, several.map(({ label }) => label).join(" and "))]
      : []),
    together(sections, sections.length === 2 ? "Both" : "All of them"),
  ];
}
