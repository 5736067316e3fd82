import type {
  Catalog,
  Class,
  CourseQuestion,
  Offer,
  Plan,
  Section,
  SectionChoice,
} from "@/lib/model/catalog";
import type { Picks } from "@/lib/model/link";

// The student's answers about which course a code is.
export const noneOf = ({ id }: CourseQuestion): string => `${id}.NONE`;

export const answersTo = (question: CourseQuestion): string[] => [
  ...question.candidates.map(({ answer }) => answer),
  noneOf(question),
];

/** A link may also give a candidate's full code, in `courses` or in place of the subject's own. */
function answerIn(question: CourseQuestion, { courses, selectedSubjects }: Picks): string | undefined {
  const plain = (text: string) => text.toUpperCase().replace(/\s/g, "");
  const codes = [
    ...courses.map(plain),
    ...selectedSubjects.map(plain).filter((code) => code !== question.subjectId),
  ];
  const byCode = question.candidates.filter(({ fullCode }) => fullCode && codes.includes(fullCode));
  return (
    codes.find((code) => answersTo(question).includes(code)) ??
    (byCode.length === 1 ? byCode[0]?.answer : undefined)
  );
}

/** One answer for each question about these subjects that the link answers. */
function takeAnswers({ questions = [] }: Catalog, subjectIds: string[], picks: Picks): string[] {
  return subjectIds.flatMap((id) => {
    const asked = questions.filter(({ subjectId }) => subjectId === id);
    // The question may only be out of reach, as it is offline, so its answer is kept.
    if (asked.length === 0) return picks.courses.filter((answer) => answer.startsWith(`${id}.`));
    return asked.flatMap((question) => answerIn(question, picks) ?? []);
  });
}

/** The class as the course that the student says it is. */
export function withAnswer(item: Class, { questions }: Catalog, answers: readonly string[]): Class {
  const asked = questions?.find(({ id }) => id === item.question);
  if (!asked || !answersTo(asked).some((answer) => answers.includes(answer))) return item;
  const { question, ...answered } = item;
  const course = asked.candidates.find(({ answer }) => answers.includes(answer));
  if (!course) return { ...answered, fullCode: null };
  return {
    ...answered,
    subject: course.name,
    fullCode: course.fullCode,
    namedBy: `your answer and ${course.from}`,
  };
}

const squeeze = (code: string) => code.toUpperCase().replace(/\s/g, "");

// The shortest real short code, such as CS211; anything shorter would be the tail of too many.
const SHORT_CODE = 5;

/** The offer that a code in a link means: by id, by another of its codes, or as the tail of a full code. */
function findOffer(code: string, catalog: Catalog, plan: Plan): Offer | undefined {
  const wanted = squeeze(code);
  const byId = plan.offers.find((offer) => offer.subjectId === wanted);
  if (byId) return byId;
  const isTail = (tail: string, whole: string) => tail.length >= SHORT_CODE && whole.endsWith(tail);
  const codesOf = new Map(catalog.subjects.map(({ id, codes }) => [id, [id, ...codes].map(squeeze)]));
  const having = (test: (known: string, offer: Offer) => boolean) =>
    plan.offers.filter((offer) => codesOf.get(offer.subjectId)?.some((known) => test(known, offer)));
  const searches = [
    () => having((known) => known === wanted),
    () => having((known) => isTail(wanted, known)),
    // A subject known by another full code is another subject, though the tails agree.
    () => having((known, { subjectId }) => isTail(known, wanted) && !fullCodeOf(catalog, subjectId)),
  ];
  for (const search of searches) {
    const found = search();
    const open = found.length > 1 ? found.filter((offer) => offer.role !== "other") : found;
    if (open.length === 1) return open[0];
  }
  return undefined;
}

function fullCodeOf(catalog: Catalog, subjectId: string): string | null | undefined {
  return catalog.subjects.find(({ id }) => id === subjectId)?.fullCode;
}

/** The ids of a choice's sections that a link names. It may name several: "both" is an answer. */
function chosenIn(
  { type, sections, labGroups }: SectionChoice,
  subjectId: string,
  wanted: string[],
): string[] {
  // A link made while the lab groups counted as batches names one with its subject: CA111.P.BCA11.
  const spellings = (id: string) => (labGroups ? [id, `${subjectId}.${type}.${id}`] : [id]);
  return sections
    .map(({ id }) => id)
    .filter((id) => spellings(id).some((each) => wanted.includes(squeeze(each))));
}

/** What the student's teacher settles: their other sections of the subject, and which course it is. */
function settledByTeacher({ questions = [] }: Catalog, { subjectId, choices }: Offer, picks: Picks) {
  const candidates = questions.find(({ id }) => id === subjectId)?.candidates ?? [];
  const isChosen = ({ id }: Section) => picks.sections.includes(id);
  const named = [
    ...choices.flatMap(({ sections }) => sections.filter(isChosen)),
    ...candidates.filter(({ answer }) => picks.courses.includes(answer)),
  ];
  const isMine = ({ teacher }: { teacher?: string }) =>
    teacher && named.some((each) => each.teacher === teacher);
  const open = choices.filter(({ sections }) => !sections.some(isChosen));
  const isAnswered = picks.courses.some((answer) => answer.startsWith(`${subjectId}.`));
  const courses = isAnswered ? [] : candidates.filter(isMine).map(({ answer }) => answer);
  return {
    sections: open.flatMap(({ sections }) => sections.filter(isMine).map(({ id }) => id)),
    courses: courses.length === 1 ? courses : [],
  };
}

export interface Taken {
  offers: Offer[];
  /** The picks in the plan's own ids, without what changes nothing. Unknown codes stay, to be named. */
  picks: Picks;
  /** The sections and courses of `picks`, with those that follow from them. */
  sections: string[];
  courses: string[];
  unknownCodes: string[];
}

export function takeOffers(catalog: Catalog, plan: Plan, picks: Picks): Taken {
  const find = (code: string) => findOffer(code, catalog, plan);
  const selected = new Set(picks.selectedSubjects.map(find));
  const unticked = new Set(picks.without.map(find));
  const unknownCodes = [...new Set(picks.selectedSubjects.filter((code) => code.trim() && !find(code)))];
  const offers = plan.offers.filter((offer) =>
    offer.role === "core" ? !unticked.has(offer) : selected.has(offer),
  );
  const idsOf = (chosen: Set<Offer | undefined>, core: boolean) =>
    [...chosen].flatMap((offer) => (offer && (offer.role === "core") === core ? [offer.subjectId] : []));
  const wantedSections = picks.sections.map(squeeze);
  const sections = offers.flatMap(({ subjectId, choices }) =>
    choices.flatMap((choice) => chosenIn(choice, subjectId, wantedSections)),
  );
  const own = {
    selectedSubjects: [...idsOf(selected, false), ...unknownCodes],
    sections: [...new Set(sections)],
    without: idsOf(unticked, true),
    courses: takeAnswers(
      catalog,
      offers.map(({ subjectId }) => subjectId),
      picks,
    ),
  };
  const all = [own, ...offers.map((offer) => settledByTeacher(catalog, offer, own))];
  return {
    offers,
    picks: own,
    sections: all.flatMap((each) => each.sections),
    courses: all.flatMap((each) => each.courses),
    unknownCodes,
  };
}
