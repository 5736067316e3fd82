import type { Moment } from "@/lib/model/date";
import {
  isSameCourse,
  type ClassType,
  type Course,
  type PortalFigure,
  type Rules,
} from "@/lib/model/attendance";
import { lengthOf } from "@/lib/model/time";
import { isAssumed } from "./assumed";
import { hasBegun, isExpected, type Lesson } from "./lessons";

/** In classes, or for labs that count by the hour, in hours. */
export interface Count {
  attended: number;
  held: number;
}

export const sumOf = (counts: readonly Count[]): Count => ({
  attended: counts.reduce((sum, { attended }) => sum + attended, 0),
  held: counts.reduce((sum, { held }) => sum + held, 0),
});

export type WeighedLesson = Lesson & { weight: number };

/** What has one percentage: a subject's lectures and tutorials, or its labs. */
export interface Subject extends Course, Count {
  name: string;
  /** "DAA", or "DAA Lab". */
  shortName: string;
  types: ClassType[];
  /** The portal's figures that its count goes on from. */
  figures: PortalFigure[];
  /** Begun, and taken as attended for want of a mark. They are in both `attended` and `held`. */
  assumed: WeighedLesson[];
  /** Begun, and neither marked, assumed nor in a portal figure. They are in neither `attended` nor `held`. */
  unmarked: WeighedLesson[];
  remaining: WeighedLesson[];
  /** Still to come, if its group or its week turns out to be the student's. */
  perhaps: WeighedLesson[];
  /** Every class of the term that is not called off. */
  timetabled: WeighedLesson[];
  /** The student has not said which group is theirs, so its classes to come are not known. */
  undecided: boolean;
  /** Nor are they known until the student says which weeks are odd. */
  weeksInDoubt: boolean;
}

export const isInFigure = (lesson: Lesson, figures: readonly PortalFigure[]): boolean =>
  figures.some(
    (figure) =>
      isSameCourse(figure, lesson) && figure.types.includes(lesson.type) && hasBegun(lesson, figure),
  );

export const weightOf = (lessons: readonly WeighedLesson[]): number =>
  lessons.reduce((sum, { weight }) => sum + weight, 0);

function typesWith(lesson: Lesson, figures: readonly PortalFigure[], rules: Rules): ClassType[] {
  if (lesson.type === "P") return ["P"];
  // A figure for lectures and tutorials together cannot be taken apart.
  const isJoined = figures.some((figure) => isSameCourse(figure, lesson) && figure.types.length > 1);
  return rules.tutorialsApart && !isJoined ? [lesson.type] : ["L", "T"];
}

/** A subject's classes share one short name, so its labs, and tutorials that count apart, need a word more. */
function withKind(shortName: string, [type]: ClassType[]): string {
  if (type === "T") return `${shortName} Tut`;
  return type === "P" && !/\bLab/i.test(shortName) ? `${shortName} Lab` : shortName;
}

function subjectOf(
  lessons: WeighedLesson[],
  allFigures: readonly PortalFigure[],
  rules: Rules,
  now: Moment,
): Subject {
  const { name, shortName, subjectId, fullCode } =
    lessons.findLast(({ type }) => type === "L") ?? lessons.at(-1)!;
  const types = [...new Set(lessons.map(({ type }) => type))].sort();
  const figures = allFigures.filter((figure) =>
    lessons.some((lesson) => isSameCourse(figure, lesson) && figure.types.includes(lesson.type)),
  );
  const counted = lessons.filter((lesson) => !lesson.cancelled && !isInFigure(lesson, figures));
  const absent = weightOf(counted.filter(({ mark }) => mark === "absent"));
  const open = counted.filter((lesson) => !lesson.mark && isExpected(lesson));
  const begun = open.filter((lesson) => hasBegun(lesson, now));
  const assumed = begun.filter((lesson) => isAssumed(rules, lesson));
  const present = weightOf(counted.filter(({ mark }) => mark === "present")) + weightOf(assumed);
  return {
    name,
    shortName: withKind(shortName, types),
    subjectId,
    fullCode,
    types,
    figures,
    attended: figures.reduce((sum, { attended }) => sum + attended, present),
    held: figures.reduce((sum, { held }) => sum + held, present + absent),
    assumed,
    unmarked: begun.filter((lesson) => !assumed.includes(lesson)),
    remaining: open.filter((lesson) => !hasBegun(lesson, now)),
    perhaps: counted.filter((lesson) => !lesson.mark && !isExpected(lesson) && !hasBegun(lesson, now)),
    timetabled: lessons.filter(
      (lesson) => !lesson.cancelled && (lesson.mark ? lesson.mark !== "not held" : isExpected(lesson)),
    ),
    undecided: counted.some(({ mark, undecided }) => !mark && undecided),
    weeksInDoubt: counted.some(({ mark, weeksInDoubt }) => !mark && weeksInDoubt),
  };
}

export const subjectOfLesson = (subjects: readonly Subject[], lesson: Lesson): Subject | undefined =>
  subjects.find((subject) => isSameCourse(subject, lesson) && subject.types.includes(lesson.type));

export const idOfSubject = ({ subjectId, types }: Subject): string => `${subjectId} ${types}`;

/** Every lesson is in one subject. They come by name. */
export function subjectsOf(
  lessons: readonly Lesson[],
  figures: readonly PortalFigure[],
  rules: Rules,
  now: Moment,
): Subject[] {
  const groups: WeighedLesson[][] = [];
  for (const lesson of lessons) {
    const types = typesWith(lesson, figures, rules);
    // An hour of the timetable is fifty minutes or more.
    const weight = rules.labsByHour && lesson.type === "P" ? Math.ceil(lengthOf(lesson) / 60) : 1;
    const group = groups.find(([first]) => isSameCourse(first!, lesson) && types.includes(first!.type));
    if (group) group.push({ ...lesson, weight });
    else groups.push([{ ...lesson, weight }]);
  }
  return groups
    .map((group) => subjectOf(group, figures, rules, now))
    .sort((a, b) => a.name.localeCompare(b.name) || a.types[0]!.localeCompare(b.types[0]!));
}
