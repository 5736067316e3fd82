import { addDays, daysBetween, formatDate, weekdayOf } from "@/lib/model/date";
import type { Task, TermDates } from "@/lib/model/dates";
import { TYPE_NAMES, type Entry } from "@/lib/model/entry";
import { expand, type DatedEntry } from "./expand";

/** Longer than a test week and a break together. */
export const DAYS_TO_NEXT_CLASS = 70;

export interface DueTask extends Task {
  /** The subject's name and short name. Its code, where the week no longer has it. */
  subject: string;
  shortName: string;
  /** Null where it is due at a class, and the term has none left. */
  due: string | null;
}

/**
 * The class at which a task is due. Classes keep the order that the timetable gives them, so Wednesday's lecture
 * is still the next one when it is moved to Saturday, past Thursday's. If it is cancelled, the one after it is.
 */
export function classOfTask(
  { subjectId, date, next }: Pick<Task, "subjectId" | "date" | "next">,
  entries: readonly Entry[],
  dates: TermDates | null,
): DatedEntry | undefined {
  if (!next) return undefined;
  const set = date + next.after;
  const own = entries.filter(({ origin, type }) => origin?.subjectId === subjectId && type === next.type);
  function turnOf(held: DatedEntry): string {
    const usual = held.change?.kind === "changed" ? held.change.date + held.change.was.start : "";
    return usual > set ? usual : held.date + held.start;
  }
  return expand(own, dates, date, addDays(date, DAYS_TO_NEXT_CLASS))
    .filter((held) => !held.cancelled && held.date + held.start > set)
    .sort((a, b) => turnOf(a).localeCompare(turnOf(b)))[0];
}

/** The class that gives a task its subject's name: one of the type at which it is due, or else a lecture, or any. */
export function namingClassOf<Class extends Entry>(task: Task, entries: readonly Class[]): Class | undefined {
  const ofSubject = entries.filter(({ origin }) => origin?.subjectId === task.subjectId);
  return ofSubject.find(({ type }) => type === (task.next?.type ?? "L")) ?? ofSubject[0];
}

export function dueTask(task: Task, entries: readonly Entry[], dates: TermDates | null): DueTask {
  const like = namingClassOf(task, entries);
  return {
    ...task,
    subject: like?.name ?? task.subjectId,
    shortName: like?.shortName ?? task.subjectId,
    due: task.next ? (classOfTask(task, entries, dates)?.date ?? null) : task.date,
  };
}

/** The soonest first. */
export function dueTasks(
  tasks: readonly Task[] | undefined,
  entries: readonly Entry[],
  dates: TermDates | null,
): DueTask[] {
  return (tasks ?? [])
    .map((task) => dueTask(task, entries, dates))
    .sort((a, b) => (a.due ?? "").localeCompare(b.due ?? ""));
}

/** "Due tomorrow", "Due Mon 2 Feb, in the lab", "Was due Fri 16 Jan". Without `today`, always with the date. */
export function describeDue({ due, next }: DueTask, today?: string): string {
  const at = next && TYPE_NAMES[next.type].toLowerCase();
  if (!due) return `No ${at} is left this term`;
  const days = today ? daysBetween(today, due) : Infinity;
  if (days < 0) return `Was due ${formatDate(due, "weekday")}`;
  const day = ["today", "tomorrow"][days] ?? (days < 7 ? weekdayOf(due) : formatDate(due, "weekday"));
  return `Due ${day}${at ? `, in the ${at}` : ""}`;
}
