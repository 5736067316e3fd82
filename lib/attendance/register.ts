// What a student writes into their attendance.
import { parseIfValid } from "@/lib/common/format";
import { hashText } from "@/lib/common/hash";
import { omit, upsert } from "@/lib/common/lists";
import {
  isSameCourse,
  type Attendance,
  type Mark,
  type MarkedClass,
  type PortalFigure,
  type Register,
} from "@/lib/model/attendance";
import { dateSchema } from "@/lib/model/time";
import { formatDate, type Moment } from "@/lib/model/date";
import { isExpected, type Lesson } from "./lessons";
import type { Subject } from "./subjects";

export type FigureValues = Record<"attended" | "held" | "date", string>;

const isCount = (typed: string) => /^\d{1,3}$/.test(typed.trim());

export function problemsOfFigure(
  { attended, held, date }: FigureValues,
  firstDay: string,
  today: string,
): Partial<FigureValues> {
  const problems: Partial<FigureValues> = {};
  if (!isCount(held)) problems.held = "Type a number, like 15.";
  if (!isCount(attended)) problems.attended = "Type a number, like 12.";
  else if (isCount(held) && Number(attended) > Number(held))
    problems.attended = "That is more than were held.";
  if (!parseIfValid(dateSchema, date) || date < firstDay || date > today)
    problems.date = `Choose a day from ${formatDate(firstDay, "short")} to today.`;
  return problems;
}

/** The form opens on the subject's own figure, so that mending a typo does not make it cover later marks. */
export function valuesOfFigure({ figures }: Subject, today: string): FigureValues {
  const date = figures[0]?.date;
  if (!date || figures.some((figure) => figure.date !== date)) return { attended: "", held: "", date: today };
  const total = (field: "attended" | "held") =>
    String(figures.reduce((sum, figure) => sum + figure[field], 0));
  return { attended: total("attended"), held: total("held"), date };
}

/** Today's figure cannot hold the classes that are still to come today. A mended one keeps its time. */
export function figureOf(
  { subjectId, fullCode, types, figures }: Subject,
  { attended, held, date }: FigureValues,
  now: Moment,
): PortalFigure {
  const time = figures.find((old) => old.date === date)?.time ?? (date === now.date ? now.time : "23:59");
  const counts = { attended: Number(attended), held: Number(held) };
  return { id: `${subjectId} ${types}`, subjectId, fullCode, types, date, time, ...counts };
}

export function registerOf({ terms }: Attendance, term: string): Register {
  return terms.find(({ id }) => id === term) ?? { id: term, classes: [], figures: [] };
}

/** Where the lesson's mark is kept: with the others of that class and hour. */
function markedClassOf(lesson: Lesson): MarkedClass {
  const { key, subjectId, fullCode, name, type, day, start, end } = lesson;
  const id = hashText([key, subjectId, type, day, start, end].join());
  return { id, key, subjectId, fullCode, name, type, day, start, end, marks: {} };
}

function withMark(classes: MarkedClass[], lesson: Lesson): MarkedClass[] {
  const { date, mark, markedIn } = lesson;
  const fresh = markedClassOf(lesson);
  const item = classes.find(({ id }) => id === (markedIn ?? fresh.id)) ?? fresh;
  const { [date]: replaced, ...others } = item.marks;
  return upsert(classes, { ...item, marks: mark ? { ...others, [date]: mark } : others });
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
  const mine = lessons.filter((each) => !each.cancelled && (each.mark || isExpected(each)));
  const held = mine.filter((lesson) => lesson.mark !== "not held");
  return mark === "not held" || held.length === 0 ? mine : held;
}

/** The student's answer about a day that was marked and then swapped: whether the classes as marked were held. */
export function settleSwap(register: Register, disputed: readonly Lesson[], wereHeld: boolean): Register {
  const notHeld = disputed.filter(({ gone = false }) => gone !== wereHeld);
  return saveMarks(
    register,
    notHeld.map((lesson) => ({ ...lesson, mark: wereHeld ? "not held" : null })),
  );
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
  const isSame = (a: MarkedClass, b: MarkedClass) =>
    a.key === b.key || (isSameCourse(a, b) && a.type === b.type && a.start === b.start);
  const classes = saved.classes.reduce((all, item) => {
    const markedHere = here.classes.flatMap((own) => (isSame(own, item) ? Object.keys(own.marks) : []));
    const own = all.find(({ id }) => id === item.id);
    const marks = { ...omit(item.marks, markedHere), ...own?.marks } as MarkedClass["marks"];
    return Object.keys(marks).length > 0 ? upsert(all, { ...item, ...own, marks }) : all;
  }, here.classes);
  const figures = [...saved.figures, ...here.figures].sort((a, b) => a.date.localeCompare(b.date));
  return figures.reduce(saveFigure, { id: here.id, classes, figures: [] });
}

/** A student who is assumed present may have made no mark at all. */
export const isInUse = ({ terms, rules }: Attendance): boolean =>
  terms.length > 0 || rules.assumed !== undefined;

/** Adds a backup's attendance. Of two marks for one class, the one here holds; of two portal figures, the later. */
export function joinAttendance(saved: Attendance, here: Attendance): Attendance {
  const { rules } = !isInUse(here) && isInUse(saved) ? saved : here;
  const assumed = rules.assumed ?? saved.rules.assumed;
  return {
    rules: { ...rules, ...(assumed && { assumed }) },
    terms: here.terms.reduce(
      (all, register) => upsert(all, joinRegisters(registerOf(saved, register.id), register)),
      saved.terms,
    ),
  };
}
