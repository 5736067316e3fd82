import { useState, type FormEvent } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, SaveOrCancel } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { useNow } from "@/context/user-context";
import { nameOfTypes } from "@/lib/attendance/outlook";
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

export function FigureDialog({ subject, attendance: { dates, change }, onClose }: FigureDialogProps) {
  const now = useNow();
  const { figures, name, types } = subject;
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
    change("Saved the portal's figure", (register) => saveFigure(register, figureOf(subject, values, now)));
    onClose();
  }

  function remove(): void {
    change("Removed the portal's figure", (register) => removeFigures(register, figures));
    onClose();
  }

  return (
    <Dialog title={`${name}, ${nameOfTypes(types).toLowerCase()}`} onClose={onClose}>
      <form noValidate onSubmit={submit} className="space-y-4">
        <p className="text-muted text-sm">
          Copy what the portal shows. It stands for every class up to that day, and your marks go on from
          there. This app never asks for the portal&apos;s password.
        </p>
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
