import { Plus } from "lucide-react";
import { useRef, useState, type SubmitEvent } from "react";
import { flushSync } from "react-dom";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { checkDates } from "@/lib/calendar/check-dates";
import { byRange } from "@/lib/calendar/date";
import type { Closure, TermDates } from "@/lib/model/dates";
import { ClosureFields } from "./closure-fields";

const BLANK: TermDates = { firstDay: "", firstYearsFirstDay: null, lastDay: "", closures: [], events: [] };
const NEW_CLOSURE: Closure = { name: "", kind: "holiday", from: "", to: "" };

export function DatesForm({
  initial,
  onSave,
}: {
  initial: TermDates | null;
  onSave: (dates: TermDates) => void;
}) {
  const [dates, setDates] = useState(initial ?? BLANK);
  const [tried, setTried] = useState(false);
  const addButton = useRef<HTMLButtonElement>(null);
  const problems = tried ? checkDates(dates) : {};
  const { closures } = dates;
  const set = (change: Partial<TermDates>): void => setDates({ ...dates, ...change });

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    flushSync(() => setTried(true));
    const wrong = event.currentTarget.querySelector<HTMLElement>("[aria-invalid]");
    if (wrong) wrong.focus();
    else onSave({ ...dates, closures: [...closures].sort(byRange) });
  }

  function remove(closure: number): void {
    set({ closures: closures.filter((_, index) => index !== closure) });
    addButton.current?.focus({ preventScroll: true });
  }

  return (
    <form noValidate onSubmit={submit} className="space-y-4">
      <div className="grid gap-3 sm:grid-cols-2">
        {(["firstDay", "lastDay"] as const).map((field) => (
          <TextField
            key={field}
            label={`${field === "firstDay" ? "First" : "Last"} day of classes`}
            type="date"
            value={dates[field]}
            error={problems[field]}
            onChange={({ target }) => set({ [field]: target.value })}
          />
        ))}
        <TextField
          label="First-years start on (if different)"
          type="date"
          value={dates.firstYearsFirstDay ?? ""}
          error={problems.firstYearsFirstDay}
          onChange={({ target }) => set({ firstYearsFirstDay: target.value || null })}
        />
      </div>
      {closures.length > 0 && <h3 className="font-bold">Days without classes</h3>}
      {closures.map((closure, at) => (
        <ClosureFields
          key={at}
          closure={closure}
          problemOf={(field) => problems[field + at]}
          onChange={(changed) =>
            set({ closures: closures.map((other, index) => (index === at ? changed : other)) })
          }
          onRemove={() => remove(at)}
        />
      ))}
      <div className="flex flex-wrap justify-between gap-2">
        <Button ref={addButton} icon={Plus} onClick={() => set({ closures: [...closures, NEW_CLOSURE] })}>
          Add days off
        </Button>
        <Button type="submit" variant="primary">
          Save the dates
        </Button>
      </div>
    </form>
  );
}
