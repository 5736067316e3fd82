import { Chip, Choices, FieldError, FieldGroup, TextArea, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { DAYS, type Day } from "@/lib/model/time";
import type { EditorProblems, EditorValues } from "@/lib/schedule/edits/editor-values";
import { useKeptLength } from "./use-kept-length";

const REPEAT_NAMES = { once: "Once", daily: "Daily", weekly: "Weekly", monthly: "Monthly" };

interface EntryFieldsProps {
  values: EditorValues;
  problems: EditorProblems;
  clashes: { name: string }[];
  /** A class is weekly, on one day. */
  isClass: boolean;
  onChange: (change: Partial<EditorValues>) => void;
}

/** The fields that a weekly edit, a change to one date and an event have in common. */
export function EntryFields({ values, problems, clashes, isClass, onChange }: EntryFieldsProps) {
  const { repeats, days } = values;
  const withTime = useKeptLength(values);
  const withToggled = (day: Day) => DAYS.filter((other) => (other === day) !== days.includes(other));
  return (
    <>
      <TextField
        label="Room"
        className="[&_input]:text-xl [&_input]:font-bold"
        value={values.room ?? ""}
        onText={(room) => onChange({ room })}
      />
      <div className="grid grid-cols-[repeat(auto-fit,minmax(8rem,1fr))] gap-3 [&_input]:text-lg [&_input]:font-bold">
        {(["start", "end"] as const).map((field) => (
          <TextField
            key={field}
            type="time"
            label={field === "start" ? "Start" : "End"}
            value={values[field]}
            error={problems[field]}
            onText={(text) => onChange(withTime(field, text))}
          />
        ))}
      </div>
      {!isClass && (
        <Choices
          label="Repeats"
          options={["once", "daily", "weekly", "monthly"] as const}
          value={repeats}
          nameOf={(kind) => REPEAT_NAMES[kind]}
          onChange={(kind) => onChange({ repeats: kind })}
        />
      )}
      {repeats === "weekly" && (
        <div>
          <FieldGroup label={isClass ? "Day" : "Days"} className="gap-1">
            {DAYS.map((day) => (
              <Chip
                key={day}
                aria-label={day}
                pressed={days.includes(day)}
                className="min-w-9! flex-1 px-0!"
                onClick={() => onChange({ days: isClass ? [day] : withToggled(day) })}
              >
                {day.slice(0, 3)}
              </Chip>
            ))}
          </FieldGroup>
          <FieldError>{problems.days}</FieldError>
        </div>
      )}
      {(repeats === "once" || repeats === "monthly") && (
        <TextField
          type="date"
          label={repeats === "once" ? "Date" : "First date"}
          value={values.date}
          error={problems.date}
          onText={(date) => onChange({ date })}
        />
      )}
      {clashes.length > 0 && (
        <Notice
          kind="warning"
          title={`Clashes with ${clashes.map(({ name }) => name).join(", ")}. You can still save it.`}
        />
      )}
      <TextArea
        label="Note"
        value={values.note}
        onChange={({ target }) => onChange({ note: target.value })}
      />
    </>
  );
}
