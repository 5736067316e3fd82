// What a student writes into their attendance.
import { upsert } from "@/lib/common/lists";
import {
  isSameCourse,
  type Attendance,
  type Mark,
  type MarkedClass,
  type PortalFigure,
  type Register,
} from "@/lib/model/attendance";
import type { Lesson } from "./lessons";

export function registerOf({ terms }: Attendance, term: string): Register {
  return terms.find(({ id }) => id === term) ?? { id: term, classes: [], figures: [] };
}

function withMark(classes: MarkedClass[], lesson: Lesson): MarkedClass[] {
  const { keptAt, mark, subjectId, fullCode, type, start, end } = lesson;
  const { [keptAt.date]: replaced, ...others } = classes.find(({ id }) => id === keptAt.id)?.marks ?? {};
  const marks = mark ? { ...others, [keptAt.date]: mark } : others;
  return upsert(classes, { id: keptAt.id, subjectId, fullCode, type, start, end, marks });
}

/** Keeps each lesson's `mark`. Null takes the mark away. */
export function saveMarks(register: Register, lessons: readonly Lesson[]): Register {
  const classes = lessons.reduce(withMark, register.classes);
  return { ...register, classes: classes.filter(({ marks }) => Object.keys(marks).length > 0) };
}

/**
 * The lessons that one tap on a whole day marks. It passes over groups that may not be mine, and leaves a class
 * "not held" unless the whole day is.
 */
export function wholeDay(lessons: readonly Lesson[], mark: Mark): Lesson[] {
  const mine = lessons.filter(({ cancelled, undecided }) => !cancelled && !undecided);
  const held = mine.filter((lesson) => lesson.mark !== "not held");
  return mark === "not held" || held.length === 0 ? mine : held;
}

const overlap = (a: PortalFigure, b: PortalFigure) =>
  isSameCourse(a, b) && a.types.some((type) => b.types.includes(type));

export function removeFigures(register: Register, gone: readonly PortalFigure[]): Register {
  return { ...register, figures: register.figures.filter((own) => !gone.some((one) => overlap(own, one))) };
}

export function saveFigure(register: Register, figure: PortalFigure): Register {
  return { ...register, figures: [...removeFigures(register, [figure]).figures, figure] };
}

function joinRegisters(saved: Register, here: Register): Register {
  const classes = here.classes.reduce((all, item) => {
    const marks = { ...all.find(({ id }) => id === item.id)?.marks, ...item.marks };
    return upsert(all, { ...item, marks });
  }, saved.classes);
  const figures = [...saved.figures, ...here.figures].sort((a, b) => a.date.localeCompare(b.date));
  return figures.reduce(saveFigure, { id: here.id, classes, figures: [] });
}

/** Adds a backup's attendance. Of two marks for one class, the one here holds; of two portal figures, the later. */
export function joinAttendance(saved: Attendance, here: Attendance): Attendance {
  return {
    rules: (here.terms.length > 0 ? here : saved).rules,
    terms: here.terms.reduce(
      (all, register) => upsert(all, joinRegisters(registerOf(saved, register.id), register)),
      saved.terms,
    ),
  };
}
