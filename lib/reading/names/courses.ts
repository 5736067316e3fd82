import { wantsName, type Catalog, type Class, type CourseQuestion } from "@/lib/model/catalog";
import { isSameCourseName, namesLab } from "./likeness";
import type { Mentions } from "./mentions";
import { courseCase } from "./ordinary-case";
import { lecturesOf, type Part } from "./parts";
import { resolvePart, type Candidate, type Context, type Resolution } from "./resolve-part";
import { STRENGTH, strengthFor } from "./strength";

/** A student cannot be expected to choose among more. */
const MAX_CANDIDATES = 8;

const LEGEND = "the sheet's legend";

/** A lab that took its lecture's name for want of its own entry is looked up as if it had none. */
function resolveLab(lab: Part, lectures: Part, taught: Resolution | undefined, context: Context): Resolution {
  const isInherited = lab.name !== null && lab.name === lectures.name && lab.fullCode === null;
  const own = resolvePart(isInherited ? { ...lab, name: null } : lab, context);
  if (isInherited) {
    const isOwnCourse = own.course && own.course.fullCode !== (lectures.fullCode ?? taught?.course?.fullCode);
    const isPlaced = context.mentions
      .of(lab.code ?? "")
      .some((each) => context.strength(each, lab) === STRENGTH.now);
    return isOwnCourse && isPlaced ? own : {};
  }
  const name = lectures.name ?? taught?.course?.name;
  // Under a core lecture's own short code, a lab may be another course altogether.
  const belongs = lab.subject.elective || lab.code !== lectures.code;
  if (own.course || own.ask || lab.name !== null || !name || !belongs) return own;
  const labName = courseCase(name) + (namesLab(name) ? "" : " Lab");
  return { course: { fullCode: lab.fullCode, name: labName, from: "its lecture" } };
}

/** The surest go first, so that a course which they take is no candidate for the rest. */
function resolveAll(sheet: Catalog, parts: Part[], mentions: Mentions): Map<Part, Resolution> {
  const resolutions = new Map<Part, Resolution>();
  const context: Context = {
    mentions,
    strength: strengthFor(sheet, parts, mentions),
    hasName: (name) => parts.some((part) => part.name !== null && isSameCourseName(part.name, name)),
    isTaken: (fullCode, { subject }) =>
      fullCode !== null &&
      parts.some(
        (other) =>
          other.subject !== subject &&
          (other.fullCode ?? resolutions.get(other)?.course?.fullCode) === fullCode,
      ),
  };
  const inTurn = [...parts].sort(
    (a, b) =>
      Number(a.isLab) - Number(b.isLab) ||
      Number(a.name === null) - Number(b.name === null) ||
      (b.code?.length ?? 0) - (a.code?.length ?? 0),
  );
  for (const part of inTurn) {
    // A published sheet keeps its questions, whatever this browser adds to it.
    if (part.classes.some(({ question }) => question)) continue;
    const lectures = lecturesOf(part, parts);
    resolutions.set(
      part,
      lectures ? resolveLab(part, lectures, resolutions.get(lectures), context) : resolvePart(part, context),
    );
  }
  return resolutions;
}

function questionOf(part: Part, id: string, found: Candidate[]): CourseQuestion {
  const taught = Object.entries(part.subject.namesByTeacher ?? {});
  const candidates = found.slice(0, MAX_CANDIDATES).map(({ fullCode, name, from }) => {
    const [teacher] = taught.find(([, own]) => isSameCourseName(own, name)) ?? [];
    const hasOwnCode = fullCode && found.filter((other) => other.fullCode === fullCode).length === 1;
    const key = hasOwnCode ? fullCode : name.toUpperCase().replace(/\W/g, "").slice(0, 60);
    return {
      answer: `${id}.${key}`,
      fullCode,
      name: name || key,
      from: from ?? LEGEND,
      ...(teacher && { teacher }),
    };
  });
  return { id, subjectId: part.subject.id, code: part.code ?? part.subject.id, candidates };
}

/** The class under its course's name. The legend's own name stays, unless it is only the lecture's. */
function named(item: Class, { name, from }: Candidate, replaces: boolean): Class {
  const isNews = wantsName(item) || (replaces && name.toUpperCase() !== item.subject.toUpperCase());
  return name && isNews ? { ...item, subject: name, ...(from && { namedBy: from }) } : item;
}

/** Gives each class its course's name and full code, or a question. No id changes. */
export function nameCourses(sheet: Catalog, parts: Part[], mentions: Mentions): Catalog {
  const resolutions = resolveAll(sheet, parts, mentions);
  const questions = [...(sheet.questions ?? [])];
  const classes = new Map<Class, Class>();
  const subjects = new Map(sheet.subjects.map((subject) => [subject.id, subject]));

  for (const [part, { course, ask }] of resolutions) {
    const lectures = lecturesOf(part, parts);
    const fullCode = course?.fullCode ?? part.fullCode;
    const was = subjects.get(part.subject.id)!;
    const subject = {
      ...was,
      codes: [...new Set([...was.codes, ...(fullCode ? [fullCode] : [])])],
      ...(!lectures && { fullCode, name: part.name ? was.name : course?.name || was.name }),
    };
    subjects.set(subject.id, subject);
    const question = ask && questionOf(part, lectures ? `${subject.id}.P` : subject.id, ask);
    if (question) questions.push(question);
    const isInherited = part.name !== null && part.name === lectures?.name;
    // A lab with its lecture's name, and no course of its own, is a part of the lecture's.
    const hasOwnCode = fullCode !== subject.fullCode && !(isInherited && fullCode === null);
    for (const item of part.classes) {
      classes.set(item, {
        ...(course ? named(item, course, isInherited) : item),
        ...(hasOwnCode && { fullCode }),
        ...(question && { question: question.id }),
      });
    }
  }
  return {
    ...sheet,
    classes: sheet.classes.map((item) => classes.get(item) ?? item),
    subjects: [...subjects.values()],
    ...(questions.length > 0 && { questions }),
  };
}
