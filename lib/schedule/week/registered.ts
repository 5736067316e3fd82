// Finds a student's subjects in what they pasted from the portal: codes or names, amid any other text.
import type { Catalog, Offer, Plan } from "@/lib/model/catalog";
import { abbreviates, codesIn, isFullCode } from "@/lib/model/codes";
import type { Picks } from "@/lib/model/link";
import { takeOffers } from "./picks";

/** A subject, or one of the courses that it may be. `answer` says which. */
interface Course {
  offer: Offer;
  codes: string[];
  fullCode: string | null;
  name: string | null;
  answer?: string;
}

/** Lower case, with one space between words and at each end, so that only whole words match. */
const plain = (text: string) =>
  ` ${
    text
      .toLowerCase()
      .replaceAll("&", " and ")
      .replaceAll("z", "s")
      .match(/[\p{L}\d]+/gu)
      ?.join(" ") ?? ""
  } `.replaceAll("s ", " ");

function coursesOf({ subjects, questions = [] }: Catalog, { offers }: Plan): Course[] {
  return offers.flatMap((offer) => {
    const { codes, fullCode, name } = subjects.find(({ id }) => id === offer.subjectId)!;
    const candidates = questions.find(({ id }) => id === offer.subjectId)?.candidates ?? [];
    const asked = candidates.map((each) => ({ ...each, offer, codes: each.fullCode ? [each.fullCode] : [] }));
    return [...asked, { offer, codes, fullCode, name: asked.length > 0 ? null : name }];
  });
}

/** A core subject may share a short code or a name with an elective, and then it is the one that is meant. */
function likeliest(found: Course[]): Course | undefined {
  for (const role of ["core", "elective", "other"]) {
    const same = found.filter(({ offer }) => offer.role === role);
    if (same.length > 0) return same.every(({ offer }) => offer === same[0]!.offer) ? same[0] : undefined;
  }
  return undefined;
}

function byCode(code: string, courses: Course[]): Course | undefined {
  const exact = courses.filter(({ codes }) => codes.includes(code));
  // The sheet may know only HS211 where the portal says 24B12HS211, and the other way round.
  const fits = ({ codes, fullCode }: Course) =>
    fullCode ? abbreviates(code, fullCode) : codes.some((own) => abbreviates(own, code));
  return likeliest(exact.length > 0 ? exact : courses.filter(fits));
}

function byName(text: string, courses: Course[]): Course[] {
  const names = [...new Set(courses.flatMap(({ name }) => (name ? plain(name) : [])))];
  let rest = plain(text);
  // The longest first, so that "Industrial Economics" is not also "Economics".
  return names
    .sort((a, b) => b.length - a.length)
    .flatMap((name) => {
      if (!rest.includes(name)) return [];
      rest = rest.replaceAll(name, " | ");
      const course = likeliest(courses.filter((each) => each.name && plain(each.name) === name));
      // Another batch's subject is added by its code alone: a name may be a chance phrase.
      return course && course.offer.role !== "other" ? course : [];
    });
}

export interface Registered {
  picks: Picks;
  /** The ids of the subjects that it picks. Core subjects need no picking. */
  picked: string[];
  /** Full codes that this timetable does not have. */
  unknown: string[];
}

/** Each elective that the text names takes the place of what was picked from its group. */
export function pickRegistered(text: string, catalog: Catalog, plan: Plan, before: Picks): Registered {
  const courses = coursesOf(catalog, plan);
  const codes = [...new Set(codesIn(text))].map((code) => ({ code, course: byCode(code, courses) }));
  const found = [...codes.flatMap(({ course }) => course ?? []), ...byName(text, courses)].filter(
    ({ offer }) => offer.role !== "core",
  );
  const picked = [...new Set(found.map(({ offer }) => offer.subjectId))];
  const isReplaced = (id: string) => {
    const basket = plan.offers.find(({ subjectId }) => subjectId === id)?.basket;
    return basket && found.some(({ offer }) => offer.basket === basket);
  };
  const { picks } = takeOffers(catalog, plan, before);
  const selectedSubjects = [...picks.selectedSubjects.filter((id) => !isReplaced(id)), ...picked];
  const answers = [...found.flatMap(({ answer }) => answer ?? []), ...picks.courses];
  return {
    picks: takeOffers(catalog, plan, { ...picks, selectedSubjects, courses: answers }).picks,
    picked,
    unknown: codes.flatMap(({ code, course }) => (!course && isFullCode(code) ? code : [])),
  };
}
