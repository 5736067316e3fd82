import {
  isSameCourse,
  type ClassType,
  type Course,
  type PortalFigure,
  type Rules,
} from "@/lib/model/attendance";
import { lengthOf } from "@/lib/model/time";
import { hasBegun, isExpected, type Lesson, type Moment } from "./lessons";

/** In classes, or for labs that count by the hour, in hours. */
export interface Count {
  attended: number;
  held: number;
}

export type WeighedLesson = Lesson & { weight: number };

/** What has one percentage: a subject's lectures and tutorials, or its labs. */
export interface Subject extends Course, Count {
  name: string;
  types: ClassType[];
  /** The portal's figures that its count goes on from. */
  figures: PortalFigure[];
  /** Begun, and neither marked nor in a portal figure. They are in neither `attended` nor `held`. */
  unmarked: WeighedLesson[];
  remaining: WeighedLesson[];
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

function subjectOf(lessons: WeighedLesson[], allFigures: readonly PortalFigure[], now: Moment): Subject {
  const { name, subjectId, fullCode } = lessons.findLast(({ type }) => type === "L") ?? lessons.at(-1)!;
  const types = [...new Set(lessons.map(({ type }) => type))].sort();
  const figures = allFigures.filter((figure) =>
    lessons.some((lesson) => isSameCourse(figure, lesson) && figure.types.includes(lesson.type)),
  );
  const counted = lessons.filter((lesson) => !lesson.cancelled && !isInFigure(lesson, figures));
  const present = weightOf(counted.filter(({ mark }) => mark === "present"));
  const absent = weightOf(counted.filter(({ mark }) => mark === "absent"));
  const open = counted.filter((lesson) => !lesson.mark && isExpected(lesson));
  return {
    name,
    subjectId,
    fullCode,
    types,
    figures,
    attended: figures.reduce((sum, { attended }) => sum + attended, present),
    held: figures.reduce((sum, { held }) => sum + held, present + absent),
    unmarked: open.filter((lesson) => hasBegun(lesson, now)),
    remaining: open.filter((lesson) => !hasBegun(lesson, now)),
    undecided: counted.some(({ mark, undecided }) => !mark && undecided),
    weeksInDoubt: counted.some(({ mark, weeksInDoubt }) => !mark && weeksInDoubt),
  };
}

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
    .map((group) => subjectOf(group, figures, now))
    .sort((a, b) => a.name.localeCompare(b.name) || a.types[0]!.localeCompare(b.types[0]!));
}
