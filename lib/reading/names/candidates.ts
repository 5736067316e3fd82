import { courseCase } from "./ordinary-case";
import { isSameCourseName, resemblesCourseName } from "./likeness";
import type { Mention, Mentions } from "./mentions";
import { describeSource } from "./setting";

export interface Candidate {
  fullCode: string | null;
  /** Empty where a schedule gives only the code. */
  name: string;
  /** The document that gives the name; null for the sheet's own legend. */
  from: string | null;
}

export function candidateOf({ fullCode, name, document }: Mention): Candidate {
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
export function distinctCourses(found: readonly Mention[], mentions: Mentions): Candidate[] {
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
