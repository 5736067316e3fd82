import { useId, useState, type SubmitEvent } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { useDates, useWeek } from "@/context/user-context";
import { checkDate } from "@/lib/calendar/check-dates";
import { sittingOf } from "@/lib/calendar/exams";
import type { Exam } from "@/lib/model/dates";
import { dispatch } from "@/lib/tab/dispatch";

function checkExam({ name, date, start, end }: Exam): Partial<Record<keyof Exam, string>> {
  return {
    name: name.trim() ? undefined : "Choose or type the subject.",
    date: checkDate(date),
    start: start ? undefined : "Choose a time.",
    end: end !== null && end <= start ? "This is not after the start." : undefined,
  };
}

/** Corrects `exam`, or adds one where that is null. */
export default function ExamDialog({ exam, onClose }: { exam: Exam | null; onClose: () => void }) {
  const { exams, term: id } = useDates();
  const { entries, owner } = useWeek();
  const subjectList = useId();
  const [values, setValues] = useState<Exam>(
    exam ?? { code: "", name: "", date: "", start: "10:00", end: null },
  );
  const [tried, setTried] = useState(false);
  const problems = tried ? checkExam(values) : {};
  const set = (change: Partial<Exam>): void => setValues({ ...values, ...change });
  const codes = new Map(
    entries.flatMap(({ name, origin }) => (origin ? [[name, origin.fullCode ?? origin.code] as const] : [])),
  );

  function save(message: string, ...added: Exam[]): void {
    const others = exams.filter((other) => !exam || sittingOf(other) !== sittingOf(exam));
    dispatch({ type: "changedDates", owner, label: message, terms: [{ id, exams: [...others, ...added] }] });
    onClose();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    setTried(true);
    if (Object.values(checkExam(values)).some(Boolean)) return;
    const { code, name, date, start, end } = values;
    save("Saved the exam", {
      code: exam?.name === name ? code : (codes.get(name) ?? code),
      name: name.trim(),
      date,
      start,
      end,
      typed: true,
    });
  }

  return (
    <Dialog title={exam ? "Correct this exam" : "Add an exam"} onClose={onClose}>
      <form noValidate onSubmit={submit} className="grid grid-cols-2 gap-3">
        <TextField
          label="Subject"
          list={subjectList}
          className="col-span-2"
          value={values.name}
          error={problems.name}
          onChange={({ target }) => set({ name: target.value })}
        />
        <datalist id={subjectList}>
          {[...codes.keys()].map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        <TextField
          label="Date"
          type="date"
          className="col-span-2"
          value={values.date}
          error={problems.date}
          onChange={({ target }) => set({ date: target.value })}
        />
        <TextField
          label="Start"
          type="time"
          value={values.start}
          error={problems.start}
          onChange={({ target }) => set({ start: target.value })}
        />
        <TextField
          label="End (optional)"
          type="time"
          value={values.end ?? ""}
          error={problems.end}
          onChange={({ target }) => set({ end: target.value || null })}
        />
        {exam && (
          <Button variant="danger" onClick={() => save("Removed the exam")}>
            Remove
          </Button>
        )}
        <Button type="submit" variant="primary" className="col-start-2">
          Save
        </Button>
      </form>
    </Dialog>
  );
}
