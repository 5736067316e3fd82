// Which course one part of a subject is. The rules are listed in docs/names.md.
import { dequal } from "dequal";
import { departmentOf, hasLabKind, isPlaceholder, stemOf } from "@/lib/model/codes";
import { isSameCourseName, resemblesCourseName } from "./likeness";
import type { Mention, Mentions } from "./mentions";
import { courseCase } from "./ordinary-case";
import { describeSource, isCurrent, type Part } from "./parts";
import { STRENGTH, type Strength } from "./strength";

export interface Candidate {
  fullCode: string | null;
  /** Empty where a schedule gives only the code. */
  name: string;
  /** The document that gives the name; null for the sheet's own legend. */
  from: string | null;
}

function candidateOf({ fullCode, name, document }: Mention): Candidate {
  return { fullCode, name: courseCase(name), from: describeSource(document) };
}

function isSameCourse(a: Mention, b: Mention): boolean {
  if (a.fullCode !== b.fullCode) return isSameCourseName(a.name, b.name);
  return a.name === "" || b.name === "" || resemblesCourseName(a.name, b.name);
}

/**
 * One candidate for each course. It takes its name from the most trusted document, and, where it goes by several
 * codes, the code that has a paper this term.
 */
function distinctCourses(found: readonly Mention[], mentions: Mentions): Candidate[] {
  const courses: Mention[][] = [];
  for (const mention of found) {
    const same = courses.find((course) => course.some((other) => isSameCourse(other, mention)));
    if (same) same.push(mention);
    else courses.push([mention]);
  }
  return courses.map((course) => {
    const coded = course.filter(({ fullCode }) => fullCode !== null);
    const examined = coded.find(({ fullCode }) =>
      mentions.papers.some((paper) => paper.fullCode === fullCode),
    );
    const fullCode = (examined ?? coded[0])?.fullCode ?? null;
    const named = [...course, ...(fullCode ? mentions.of(fullCode) : [])].find(({ name }) => name !== "");
    return { ...candidateOf(named ?? course[0]!), fullCode };
  });
}

/** One course; or those to ask the student about; or neither. */
export interface Resolution {
  course?: Candidate;
  ask?: Candidate[];
}

export interface Context {
  mentions: Mentions;
  strength: Strength;
  /** Whether another subject of the sheet is that course. */
  isTaken: (fullCode: string | null, part: Part) => boolean;
  /** Whether a subject of the sheet has that name already. */
  hasName: (name: string) => boolean;
}

const decide = (found: Candidate[]): Resolution =>
  found.length === 1 ? { course: found[0] } : found.length > 1 ? { ask: found } : {};

function usable(found: Mention[], part: Part, { strength, isTaken }: Context): Mention[] {
  return found.filter((each) => strength(each, part) < STRENGTH.none && !isTaken(each.fullCode, part));
}

function strongest(found: Mention[], part: Part, { strength }: Context): Mention[] {
  const best = Math.min(...found.map((each) => strength(each, part)));
  return found.filter((each) => strength(each, part) === best);
}

/** The department's courses of that name, whatever their numbers: a stale legend has the name right and the code wrong. */
function byName(name: string, part: Part, context: Context): Mention[] {
  const department = departmentOf(part.code ?? "");
  const alike = context.mentions.all.filter(
    (each) =>
      each.fullCode && departmentOf(each.fullCode) === department && isSameCourseName(each.name, name),
  );
  const sure = usable(alike, part, context).filter((each) => context.strength(each, part) < STRENGTH.hint);
  return strongest(sure, part, context);
}

function byFullCode(fullCode: string, { mentions }: Context): Candidate[] {
  const found = mentions.of(fullCode).filter(({ name }) => name !== "");
  const current = found.filter(({ distance }) => isCurrent(distance));
  return distinctCourses(current.length > 0 ? current : found.slice(0, 1), mentions);
}

/** The legend gives one code to two names. Another document settles it, unless the other course may hide under it. */
function ofTwoNames(part: Part, context: Context): Resolution {
  const { fullCode, code, guesses } = part;
  const listed = fullCode
    ? context.mentions.of(fullCode)
    : usable(context.mentions.of(code ?? ""), part, context);
  const courses = guesses.map((name) => {
    const own = listed.filter((each) => isSameCourseName(each.name, name));
    const [found] = distinctCourses(own.length > 0 ? own : byName(name, part, context), context.mentions);
    return { name, found, hasCode: own.length > 0 };
  });
  const known = courses.filter(({ found }) => found);
  if (known.length === 1 && known[0]?.hasCode) return { course: known[0].found };
  const unlisted = listed.length === 0 ? fullCode : null;
  return {
    ask: courses.map(
      ({ name, found }) => found ?? { fullCode: unlisted, name: courseCase(name), from: null },
    ),
  };
}

/** A course from an older document may have given way to a new one with the same short code, which has the paper. */
function withRivalPapers(best: Mention[], found: Mention[], part: Part, context: Context): Mention[] {
  const rivals = found.filter((each) => context.strength(each, part) === STRENGTH.schedule);
  const { papers } = context.mentions;
  const hasPaper = ({ fullCode, name }: Mention) =>
    papers.some((paper) => paper.fullCode === fullCode) ||
    papers.some((paper) => isSameCourseName(paper.name, name));
  const isNamesake = (paper: Mention) => best.some((each) => isSameCourseName(each.name, paper.name));
  return [...best, ...(rivals.length > 0 && best.some(hasPaper) ? rivals.filter(isNamesake) : rivals)];
}

function ofShortCode(code: string, part: Part, context: Context): Resolution {
  const { mentions, strength } = context;
  const found = usable(mentions.of(code), part, context);
  const courses = (some: Mention[]) => distinctCourses(withRivalPapers(some, found, part, context), mentions);
  const [name] = part.name ? [part.name] : part.guesses;
  const best = strongest(found, part, context);
  const isSure = best.some((each) => strength(each, part) < STRENGTH.hint);

  if (name !== undefined) {
    const alike = [isSameCourseName, resemblesCourseName]
      .map((test) => found.filter((each) => each.fullCode && test(each.name, name)))
      .find((some) => some.length > 0);
    if (alike) return decide(distinctCourses(strongest(alike, part, context), mentions));
    // A schedule that gives only codes cannot contradict the legend's name.
    const bare = best.filter((each) => each.name === "");
    if (part.name) return isSure ? decide(distinctCourses(bare, mentions)) : {};
    const namesakes = byName(name, part, context);
    if (namesakes.length > 0)
      return decide(distinctCourses([...namesakes, ...(isSure ? best : [])], mentions));
    // Only the sheet's own programme and semester can overrule its legend unasked.
    if (isSure && !best.some(({ isPlaced }) => isPlaced)) {
      return { ask: [{ fullCode: null, name: courseCase(name), from: null }, ...best.map(candidateOf)] };
    }
  }
  if (isSure) return decide(courses(best));
  // A lab has no paper to lose, so a mere hint is not worth a question.
  return best.length > 0 && !part.isLab ? { ask: distinctCourses(best, mentions) } : {};
}

/**
 * No document has this full code, but one has it with another year or kind: 15B11EC471 for 15B17EC471. That is the
 * course if the document places it in this semester, or if the legend's guess has its name. Otherwise it is offered.
 */
function ofSlippedCode(fullCode: string, part: Part, { mentions, isTaken }: Context): Resolution {
  const [guess] = part.guesses;
  const isNear = ({ fullCode: other, name }: Mention) =>
    other !== null &&
    (guess
      ? isSameCourseName(name, guess)
      : other.slice(2, 4) === fullCode.slice(2, 4) &&
        [...other].filter((sign, at) => sign !== fullCode[at]).length === 1);
  const near = mentions
    .of(stemOf(fullCode))
    .filter((each) => each.name !== "" && each.ofProgramme && isCurrent(each.distance) && isNear(each))
    .filter((each) => hasLabKind(each.fullCode!) === part.isLab && !isTaken(each.fullCode, part));
  const placed = distinctCourses(
    near.filter(({ isPlaced }) => isPlaced),
    mentions,
  );
  if (placed.length === 1) return { course: placed[0] };
  return near.length > 0 ? { ask: distinctCourses(near, mentions) } : {};
}

/** XXXXXXX, where the curriculum has the same placeholder in this semester. The hours a week must agree too. */
function ofPlaceholder({ subject }: Part, { mentions, hasName }: Context): Resolution {
  const listed = mentions.all.filter(
    ({ codes, isPlaced, name }) =>
      isPlaced && codes.some(isPlaceholder) && !/elective/i.test(name) && !hasName(name),
  );
  const fitting = listed.filter(({ hours }) => subject.takers?.some((takers) => dequal(takers.hours, hours)));
  const withCodes = (found: Mention[]) =>
    found.map((each) => {
      // The other sector's sheet or the date sheet may have its real code.
      const isIt = (other: Mention) => other.fullCode && other.name.toUpperCase() === each.name.toUpperCase();
      const coded = mentions.all.find((other) => other.isPlaced && isIt(other)) ?? mentions.papers.find(isIt);
      return { ...candidateOf(each), fullCode: coded?.fullCode ?? null };
    });
  if (fitting.length > 0) return decide(withCodes(fitting));
  return listed.length > 0 ? { ask: withCodes(listed) } : {};
}

export function resolvePart(part: Part, context: Context): Resolution {
  const { code, fullCode, name, guesses } = part;
  if (name === null && guesses.length > 1) return ofTwoNames(part, context);
  if (fullCode && name !== null) return {};
  if (fullCode) {
    const found = byFullCode(fullCode, context);
    return found.length > 0 ? decide(found) : ofSlippedCode(fullCode, part, context);
  }
  if (code) return ofShortCode(code, part, context);
  return name === null && isPlaceholder(part.subject.id) ? ofPlaceholder(part, context) : {};
}
