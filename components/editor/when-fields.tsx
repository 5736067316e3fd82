import { Chip, Choices } from "@/components/ui/chip";
import { FieldError, TextField } from "@/components/ui/field";
import { DAYS, type Day } from "@/lib/model/time";
import type { EditorProblems, EditorValues } from "@/lib/schedule/edits/editor-values";

const REPEAT_NAMES = { once: "Once", daily: "Daily", weekly: "Weekly", monthly: "Monthly" };

interface WhenFieldsProps {
  values: EditorValues;
  problems: EditorProblems;
  /** A class is weekly, on one day. */
  isClass: boolean;
  onChange: (change: Partial<EditorValues>) => void;
}

export function WhenFields({ values, problems, isClass, onChange }: WhenFieldsProps) {
  const { repeats, days } = values;
  const withToggled = (day: Day) => DAYS.filter((other) => (other === day) !== days.includes(other));
  return (
    <>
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
        <fieldset className="min-w-0">
          <legend className="mb-1.5 text-sm font-semibold">{isClass ? "Day" : "Days"}</legend>
          <div className="flex flex-wrap gap-1">
            {DAYS.map((day) => (
              <Chip
                key={day}
                aria-label={day}
                pressed={days.includes(day)}
                className="flex-1 px-0!"
                onClick={() => onChange({ days: isClass ? [day] : withToggled(day) })}
              >
                {day.slice(0, 3)}
              </Chip>
            ))}
          </div>
          <FieldError>{problems.days}</FieldError>
        </fieldset>
      )}
      {(repeats === "once" || repeats === "monthly") && (
        <TextField
          type="date"
          label={repeats === "once" ? "Date" : "First date"}
          value={values.date}
          error={problems.date}
          onChange={(event) => onChange({ date: event.target.value })}
        />
      )}
      <div className="grid grid-cols-2 gap-3">
        {(["start", "end"] as const).map((field) => (
          <TextField
            key={field}
            type="time"
            label={field === "start" ? "Start" : "End"}
            value={values[field]}
            error={problems[field]}
            onChange={(event) => onChange({ [field]: event.target.value })}
          />
        ))}
      </div>
    </>
  );
}
