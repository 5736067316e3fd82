import { Plus, Trash2 } from "lucide-react";
import { useRef } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Choices, TextField } from "@/components/ui/field";
import { useDates, useWeek } from "@/context/user-context";
import { CLOSURE_KINDS, type Closure, type TermDates } from "@/lib/model/dates";
import { checkDates, farFromTerm, type DatesProblems } from "@/lib/schedule/calendar/check-dates";
import { byRange } from "@/lib/model/date";
import { calendarAlone, changesOver } from "@/lib/schedule/calendar/own-dates";
import { changeDates } from "@/lib/student/tab/dispatch";
import { DatedForm, KINDS, useDraft } from "./dated-form";

interface ClosureFieldsProps {
  closure: Closure;
  problemOf: (field: string) => string | undefined;
  onChange: (closure: Closure) => void;
  onRemove: () => void;
}

function ClosureFields({ closure, problemOf, onChange, onRemove }: ClosureFieldsProps) {
  const { name, kind, from, to } = closure;
  const set = (change: Partial<Closure>): void => onChange({ ...closure, ...change });
  return (
    <fieldset
      aria-label={name || "New days off"}
      className="border-line grid min-w-0 gap-3 rounded-2xl border p-3 min-[24rem]:grid-cols-2 md:grid-cols-4"
    >
      <TextField
        label="Name"
        className="min-[24rem]:col-span-2"
        autoFocus={name === ""}
        value={name}
        error={problemOf("name")}
        onText={(name) => set({ name })}
      />
      <TextField
        label="From"
        type="date"
        value={from}
        error={problemOf("from")}
        onText={(text) => set({ from: text, to: to === from ? text : to })}
      />
      <TextField label="To" type="date" value={to} error={problemOf("to")} onText={(to) => set({ to })} />
      <div className="col-span-full flex items-end justify-between gap-2">
        <Choices
          label="Kind"
          options={CLOSURE_KINDS}
          value={kind}
          nameOf={(option) => KINDS[option].name}
          onChange={(option) => set({ kind: option })}
        />
        <IconButton icon={Trash2} label={`Remove ${name || "these days"}`} onClick={onRemove} />
      </div>
    </fieldset>
  );
}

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
            onText={(text) => set({ [field]: text })}
          />
        ))}
        <TextField
          label="First-years start on (if different)"
          type="date"
          value={dates.firstYearsFirstDay ?? ""}
          error={problems.firstYearsFirstDay}
          onText={(text) => set({ firstYearsFirstDay: text || null })}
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

export default function DatesDialog({ onClose }: { onClose: () => void }) {
  const { termDates, term: id } = useDates();
  const { base, owner } = useWeek();
  return (
    <Dialog title="The term's dates" wide onClose={onClose}>
      <DatesForm
        initial={calendarAlone(termDates)}
        onSave={(dates) => {
          changeDates(owner, "Saved the dates", [{ id, ...changesOver(base?.dates ?? null, dates) }]);
          onClose();
        }}
      />
    </Dialog>
  );
}
