import { AppLink } from "@/components/ui/app-link";
import { useNow } from "@/context/user-context";
import { addDays } from "@/lib/model/date";
import { describeDue } from "@/lib/schedule/calendar/tasks";
import { useTasks } from "./use-tasks";

/** The first `most` of the tasks that are late or due within `days`, each on a line of 2.25rem. */
export default function DueSoon({ days, most }: { days: number; most: number }) {
  const [{ tasks, tick }, today] = [useTasks(), useNow().date];
  const soon = tasks.filter(({ done, due, date }) => !done && (due ?? date) <= addDays(today, days));
  if (soon.length === 0) return null;
  return (
    <section aria-label="Due soon" className="mb-1 print:hidden">
      {soon.slice(0, most).map((task, at) => (
        <div key={task.id} className="flex h-9 items-center gap-2 text-sm">
          <label className="flex h-full min-w-0 flex-1 cursor-pointer items-center gap-2 pl-1">
            <input type="checkbox" className="size-5 shrink-0" checked={false} onChange={() => tick(task)} />
            <span className="truncate">
              <b>{task.shortName}</b> {task.title}
            </span>{" "}
            <span
              data-live
              className="text-highlight ml-auto max-w-1/2 shrink-0 truncate font-semibold sm:ml-2"
            >
              {describeDue({ ...task, next: task.due ? undefined : task.next }, today)}
            </span>
          </label>
          {at === most - 1 && soon.length > most && (
            <AppLink to="/exams" className="text-accent shrink-0 py-2 font-semibold underline">
              {soon.length - most} more
            </AppLink>
          )}
        </div>
      ))}
    </section>
  );
}
