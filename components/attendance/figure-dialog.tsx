import { useState, type FormEvent } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, SaveOrCancel } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import {
  figureOf,
  problemsOfFigure,
  removeFigures,
  saveFigure,
  valuesOfFigure,
  type FigureValues,
} from "@/lib/attendance/register";
import type { Subject } from "@/lib/attendance/subjects";
import type { TermAttendance } from "./use-attendance";

interface FigureDialogProps {
  subject: Subject;
  attendance: TermAttendance;
  onClose: () => void;
}

/** Mends or removes the portal's figure of one subject. */
export function FigureDialog({ subject, attendance: { now, dates, change }, onClose }: FigureDialogProps) {
  const { figures, shortName } = subject;
  const [values, setValues] = useState(valuesOfFigure(subject, now.date));
  const [tried, setTried] = useState(false);
  const problems = problemsOfFigure(values, dates.firstDay, now.date);
  const field = (key: keyof FigureValues) => ({
    value: values[key],
    error: tried ? problems[key] : null,
    onText: (text: string) => setValues({ ...values, [key]: text }),
  });

  function submit(submission: FormEvent): void {
    submission.preventDefault();
    setTried(true);
    if (Object.keys(problems).length > 0) return;
    // Mending only the date does not make estimated counts exact.
    const estimated = figures.some(
      (old) => old.estimated && `${old.attended} ${old.held}` === `${values.attended} ${values.held}`,
    );
    const figure = { ...figureOf(subject, values, now), ...(estimated && { estimated }) };
    change("Saved the portal's figure", (register) => saveFigure(register, figure));
    onClose();
  }

  function remove(): void {
    change("Removed the portal's figure", (register) => removeFigures(register, figures));
    onClose();
  }

  return (
    <Dialog title={`${shortName} on the portal`} onClose={onClose}>
      <form noValidate onSubmit={submit} className="space-y-4">
        <div className="grid grid-cols-2 gap-3">
          <TextField label="Attended" inputMode="numeric" autoComplete="off" {...field("attended")} />
          <TextField label="Held" inputMode="numeric" autoComplete="off" {...field("held")} />
        </div>
        <TextField
          label="Up to and including"
          type="date"
          min={dates.firstDay}
          max={now.date}
          {...field("date")}
        />
        <SaveOrCancel onCancel={onClose}>
          {figures.length > 0 && (
            <Button variant="danger" onClick={remove}>
              Remove
            </Button>
          )}
        </SaveOrCancel>
      </form>
    </Dialog>
  );
}
