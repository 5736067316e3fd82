import { CalendarClock } from "lucide-react";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useSettings, useWeek } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { describeChange, nameOfChange } from "@/lib/schedule/calendar/describe";
import { entryOfChange } from "@/lib/schedule/edits/change-date";
import { dateActions } from "@/lib/student/tab/entry-actions";
import { SendButton } from "./send-button";

/** Every change to a single date, the latest first. One whose class has left its date is kept, and marked. */
export default function ChangedDates() {
  const week = useWeek();
  const { dates } = useDates();
  const { clock } = useSettings();
  const changes = [...week.edits.dated].sort((a, b) => b.date.localeCompare(a.date));
  const term = useTermEntries({ from: changes.at(-1)?.date ?? "", to: changes[0]?.date ?? "" });
  const { takeBack } = dateActions(week, term.entries);
  const isSettled = !week.pending && !term.loading && !term.error;
  const rows = changes.map((change) => {
    const entry = entryOfChange(change, term.entries, dates);
    return { change, name: entry?.name ?? change.was.subject, isLost: isSettled && !entry };
  });
  const lost = rows.filter(({ isLost }) => isLost).length;
  const title = countOf(rows.length, "change to a single date", "changes to single dates");
  return (
    <Disclosure
      icon={CalendarClock}
      title={lost > 0 ? `${title}; ${countOf(lost, "no longer applies", "no longer apply")}` : title}
    >
      <ul className="divide-line divide-y">
        {rows.map(({ change, name, isLost }) => (
          <li key={change.id} className="flex flex-wrap items-center justify-between gap-2 py-2">
            <div className="min-w-0 wrap-anywhere">
              <p className="font-semibold">{nameOfChange(change, name)}</p>{" "}
              <p className="text-muted">{describeChange(change, clock)}</p>
              {isLost && <p className="text-amber">This class is no longer on that date.</p>}
            </div>
            <Button
              aria-label={`Take back: ${nameOfChange(change, name)}`}
              onClick={() => takeBack(name, change)}
            >
              Take back
            </Button>
          </li>
        ))}
      </ul>
      <SendButton />
    </Disclosure>
  );
}
