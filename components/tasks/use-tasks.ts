import { useMemo } from "react";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useNow, useWeek } from "@/context/user-context";
import { upsert, withoutId } from "@/lib/common/lists";
import { addDays } from "@/lib/model/date";
import type { Task } from "@/lib/model/dates";
import { dueTasks, DAYS_TO_NEXT_CLASS, type DueTask } from "@/lib/schedule/calendar/tasks";
import { changeDates } from "@/lib/student/tab/dispatch";

interface Tasks {
  tasks: DueTask[];
  /** Each is one step to undo. */
  tick: (task: Task) => void;
  save: (task: Task) => void;
  remove: (task: Task) => void;
}

export function useTasks(): Tasks {
  const [{ owner }, { dates, own, term: id }, today] = [useWeek(), useDates(), useNow().date];
  const stored = own?.tasks;
  const days = [
    today,
    ...(stored ?? []).flatMap(({ date, next }) => (next ? [date, addDays(date, DAYS_TO_NEXT_CLASS)] : [])),
  ].sort();
  const { entries } = useTermEntries({ from: days[0]!, to: days.at(-1)! });
  const tasks = useMemo(() => dueTasks(stored, entries, dates), [stored, entries, dates]);
  const change = (label: string, next: Task[]) => changeDates(owner, label, [{ id, tasks: next }]);
  const all = stored ?? [];
  return {
    tasks,
    tick: ({ id, title, done }) =>
      change(
        `${done ? "Not done" : "Done"}: ${title}`,
        all.map((each) => (each.id === id ? { ...each, done: !done } : each)),
      ),
    save: (task) => change(`Saved ${task.title}`, upsert(all, task)),
    remove: (task) => change(`Removed ${task.title}`, withoutId(all, task.id)),
  };
}
