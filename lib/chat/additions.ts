// Whatever a message or a classmate's link can add to a week, in one shape, with one way to put it in and take it out.
import { hashText } from "@/lib/common/hash";
import { upsert, withoutId } from "@/lib/common/lists";
import { dotted } from "@/lib/common/words";
import { formatDate, formatDateRange } from "@/lib/model/date";
import type { Exam, OwnExam, Task, TermDates, TermNotice } from "@/lib/model/dates";
import type { DateChange, Edits } from "@/lib/model/edits";
import type { Entry } from "@/lib/model/entry";
import type { OwnDates } from "@/lib/model/stored";
import type { Clock } from "@/lib/model/time";
import type { WeekClass } from "@/lib/model/week";
import { courseCase } from "@/lib/reading/names/ordinary-case";
import { describeChange, nameOfChange } from "@/lib/schedule/calendar/describe";
import { examTime } from "@/lib/schedule/calendar/exams";
import { noticeKey } from "@/lib/schedule/calendar/merge-notices";
import { describeDue, dueTask } from "@/lib/schedule/calendar/tasks";
import { entryOfChange, removeDateChange, saveDateChange } from "@/lib/schedule/edits/change-date";

export type Addition =
  | { kind: "class"; change: DateChange }
  | { kind: "exam"; exam: OwnExam }
  /** A holiday, or a day with another's timetable. */
  | { kind: "day"; notice: TermNotice }
  | { kind: "task"; task: Task };

/** Where additions are kept: a schedule's edits, and the student's own dates of its term. */
export interface Own {
  edits: Edits;
  dates: OwnDates;
}

export interface MyTerm {
  /** Of the whole term, with the student's edits. */
  entries: readonly Entry[];
  /** Of the revision in force. */
  classes: readonly WeekClass[];
  dates: TermDates | null;
}

export function additionsOf({ edits, dates }: Own): Addition[] {
  const { exams, notices = [], tasks = [] } = dates;
  return [
    ...edits.dated.map((change): Addition => ({ kind: "class", change })),
    ...exams.flatMap((exam): Addition[] => (exam.removed ? [] : [{ kind: "exam", exam }])),
    ...notices.flatMap((notice): Addition[] => (notice.kind === "notice" ? [] : [{ kind: "day", notice }])),
    ...tasks.map((task): Addition => ({ kind: "task", task })),
  ];
}

const sittingId = ({ code, name, date, start }: Exam) => [code || name, date, start].join();

/** A seat that is typed for a date sheet's paper lies over that paper, so the two need ids of their own. */
const examId = (exam: OwnExam) => `${exam.typed ? "exam" : "paper"},${sittingId(exam)}`;

export function idOf(addition: Addition): string {
  if (addition.kind === "exam") return examId(addition.exam);
  if (addition.kind === "day") return noticeKey(addition.notice);
  return addition.kind === "class" ? addition.change.id : addition.task.id;
}

/** Equal for two that say the same. A tick on a task says nothing; a seat or a note does. */
export function markOf(addition: Addition): string {
  const mark = (...facts: unknown[]) => hashText(JSON.stringify(facts.map((fact) => fact || "")));
  if (addition.kind === "day") return mark(addition.notice.follows, addition.notice.note);
  if (addition.kind === "exam") {
    const { date, start, end, room, seat, note } = addition.exam;
    return mark(date, start, end, room, seat, note);
  }
  if (addition.kind === "task") {
    const { subjectId, title, date, next } = addition.task;
    return mark(subjectId, title, date, next?.type, next?.after);
  }
  const { kind, date, changes } = addition.change;
  return mark(kind, date, changes.date, changes.start, changes.end, changes.room, changes.note);
}

/** Equal for one thing that was added twice under different ids, and for two corrections of one paper. */
function identityOf(addition: Addition, { entries, dates }: MyTerm): string {
  if (addition.kind === "exam") {
    const [now, was = now] = [addition.exam, ...(addition.exam.was ?? [])].map(sittingId);
    return was === now ? now! : `moved from ${was}`;
  }
  if (addition.kind === "task") {
    const { subjectId, title, due } = dueTask(addition.task, entries, dates);
    return [subjectId, title.toLowerCase(), due].join();
  }
  if (addition.kind !== "class" || addition.change.kind !== "extra") return idOf(addition);
  const { was, date, changes } = addition.change;
  return [was.subjectId, date, changes.start].join();
}

/** The one among `held` whose place this would take. */
export function twinOf(addition: Addition, held: readonly Addition[], term: MyTerm): Addition | undefined {
  const identity = identityOf(addition, term);
  return (
    held.find((other) => idOf(other) === idOf(addition)) ??
    held.find((other) => other.kind === addition.kind && identityOf(other, term) === identity)
  );
}

export function withoutAddition({ edits, dates }: Own, addition: Addition): Own {
  const id = idOf(addition);
  if (addition.kind === "class") return { edits: removeDateChange(edits, id), dates };
  const exams = dates.exams.filter((exam) => exam.removed || examId(exam) !== id);
  const notices = dates.notices?.filter((notice) => noticeKey(notice) !== id);
  return { edits, dates: { ...dates, exams, notices, tasks: dates.tasks && withoutId(dates.tasks, id) } };
}

/** In place of the one with its id, if there is one. */
export function withAddition(own: Own, addition: Addition): Own {
  if (addition.kind === "class") return { ...own, edits: saveDateChange(own.edits, addition.change) };
  if (addition.kind === "task")
    return { ...own, dates: { ...own.dates, tasks: upsert(own.dates.tasks ?? [], addition.task) } };
  const { edits, dates } = withoutAddition(own, addition);
  return addition.kind === "exam"
    ? { edits, dates: { ...dates, exams: [...dates.exams, addition.exam] } }
    : { edits, dates: { ...dates, notices: [...(dates.notices ?? []), addition.notice] } };
}

/** After it, the addition is of the past. */
export function lastDayOf(addition: Addition, { entries, dates }: MyTerm): string {
  if (addition.kind === "exam") return addition.exam.date;
  if (addition.kind === "day") return addition.notice.to;
  if (addition.kind === "task") return dueTask(addition.task, entries, dates).due ?? addition.task.date;
  const { date, changes } = addition.change;
  return changes.date && changes.date > date ? changes.date : date;
}

export interface Described {
  title: string;
  detail: string;
}

/** With `shortName` for a chat, where everyone says "DAA". */
export function describeAddition(
  addition: Addition,
  { entries, dates }: MyTerm,
  clock: Clock,
  naming: "name" | "shortName" = "name",
): Described {
  switch (addition.kind) {
    case "class": {
      const { change } = addition;
      const like = entries.find(
        ({ origin }) => origin?.subjectId === change.was.subjectId && origin.type === change.was.type,
      );
      const name = (entryOfChange(change, entries, dates) ?? like)?.[naming];
      return { title: nameOfChange(change, name), detail: describeChange(change, clock) };
    }
    case "exam": {
      const { exam } = addition;
      const name = entries.find((entry) => entry.name === exam.name)?.[naming] ?? courseCase(exam.name);
      const when = `${formatDate(exam.date, "weekday")}, ${examTime(exam, clock)}`;
      return { title: `${name} exam`, detail: dotted(when, exam.room && `Room ${exam.room}`, exam.note) };
    }
    case "day": {
      const { from, to, follows, note } = addition.notice;
      const days = from === to ? formatDate(from, "weekday") : formatDateRange({ from, to }, "short");
      if (follows) return { title: days, detail: dotted(`${follows}'s timetable`, note) };
      return { title: `Holiday, ${days}`, detail: dotted("No classes", note) };
    }
    case "task": {
      const task = dueTask(addition.task, entries, dates);
      return {
        title: `${task.title} (${naming === "name" ? task.subject : task.shortName})`,
        detail: describeDue(task),
      };
    }
  }
}
