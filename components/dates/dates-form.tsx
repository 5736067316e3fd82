import { Plus } from "lucide-react";
import { useRef } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { useDates } from "@/context/user-context";
import { checkDates, farFromTerm, type DatesProblems } from "@/lib/calendar/check-dates";
import { byRange } from "@/lib/calendar/date";
import type { Closure, TermDates } from "@/lib/model/dates";
import { ClosureFields } from "./closure-fields";
import { DatedForm } from "./dated-form";
import { useDraft } from "./use-draft";

const BLANK: TermDates = { firstDay: "", firstYearsFirstDay: null, lastDay: "", closures: [], events: [] };
const NEW_CLOSURE: Closure = { name: "", kind: "holiday", from: "", to: "" };

interface DatesFormProps {
  initial: TermDates | null;
  onSave: (dates: TermDates) => void;
}

export function DatesForm({ initial, onSave }: DatesFormProps) {
  const { term } = useDates();
  const draft = useDraft(`dates ${term}`, initial ?? BLANK);
  const { values: dates, set } = draft;
  const { closures } = dates;
  const addButton = useRef<HTMLButtonElement>(null);
  const typed = closures.filter(({ from }) => !initial?.closures.some((closure) => closure.from === from));
  const warnings = [
    dates.firstDay === initial?.firstDay ? undefined : farFromTerm(dates.firstDay, initial, term),
    ...typed.map(({ from }) => farFromTerm(from, dates, term)),
  ];

  function remove(closure: number): void {
    set({ closures: closures.filter((_, index) => index !== closure) });
    addButton.current?.focus({ preventScroll: true });
  }

  const fields = (problems: DatesProblems) => (
    <>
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
    </>
  );

  return (
    <DatedForm
      draft={draft}
      warnings={warnings}
      saveLabel="Save the dates"
      action={
        <Button ref={addButton} icon={Plus} onClick={() => set({ closures: [...closures, NEW_CLOSURE] })}>
          Add days off
        </Button>
      }
      onSave={() => onSave({ ...dates, closures: [...closures].sort(byRange) })}
    >
      {(tried) => fields(tried ? checkDates(dates) : {})}
    </DatedForm>
  );
}
