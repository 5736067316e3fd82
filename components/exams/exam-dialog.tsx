import { useId } from "react";
import { DatedForm, useDraft } from "@/components/dates/dated-form";
import { useKeptLength } from "@/components/editor/use-kept-length";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { useDates, useWeek } from "@/context/user-context";
import type { OwnExam } from "@/lib/model/dates";
import { withTypedExam } from "@/lib/schedule/calendar/change-exams";
import { checkDate, farFromTerm } from "@/lib/schedule/calendar/check-dates";
import type { ShownExam } from "@/lib/schedule/calendar/own-exams";
import { changeDates } from "@/lib/student/tab/dispatch";

const FIELDS = {
  name: { label: "Subject", className: "col-span-2" },
  date: { label: "Date", type: "date", className: "col-span-2" },
  start: { label: "Start", type: "time" },
  end: { label: "End (optional)", type: "time" },
  room: { label: "Room", maxLength: 40 },
  seat: { label: "Seat", maxLength: 40 },
  note: { label: "Note", maxLength: 200, className: "col-span-2" },
};
type Field = keyof typeof FIELDS;
const NAMES = Object.keys(FIELDS) as Field[];

function checkExam({ name, date, start, end }: Record<Field, string>): Partial<Record<Field, string>> {
  return {
    name: name.trim() ? undefined : "Choose or type the subject.",
    date: checkDate(date),
    start: start ? undefined : "Choose a time.",
    end: end && end <= start ? "It must end after it starts." : undefined,
  };
}

/** Corrects `exam`, or adds one where that is null. */
export default function ExamDialog({ exam, onClose }: { exam: ShownExam | null; onClose: () => void }) {
  const { own, dates, term: id } = useDates();
  const { entries, owner } = useWeek();
  const subjectList = useId();
  const shown: Partial<OwnExam> = exam ?? { start: "10:00" };
  const draft = useDraft(
    `exam ${id}`,
    Object.fromEntries(NAMES.map((field) => [field, shown[field] ?? ""])) as Record<Field, string>,
  );
  const { values } = draft;
  const withTime = useKeptLength(values);
  const codes = new Map(
    entries.flatMap(({ name, origin }) => (origin ? [[name, origin.fullCode ?? origin.code] as const] : [])),
  );

  function save(label: string, typed: OwnExam | null): void {
    const exams = withTypedExam(own?.exams ?? [], exam, typed);
    changeDates(owner, label, [{ id, exams }]);
    onClose();
  }

  function submit(): void {
    const { name, date, start, end } = values;
    const optional = (field: Field) => values[field].trim() || undefined;
    save("Saved the exam", {
      code: (exam?.name === name ? exam.code : codes.get(name)) ?? exam?.code ?? "",
      name: name.trim(),
      date,
      start,
      end: end || null,
      room: optional("room"),
      seat: optional("seat"),
      note: optional("note"),
    });
  }

  function remove(): void {
    draft.discard();
    save("Removed the exam", null);
  }

  return (
    <Dialog title={exam ? "Correct this exam" : "Add an exam"} onClose={onClose}>
      <DatedForm
        draft={draft}
        warnings={[values.date === exam?.date ? undefined : farFromTerm(values.date, dates, id)]}
        action={
          exam && (
            <Button variant="danger" onClick={remove}>
              Remove
            </Button>
          )
        }
        onSave={submit}
      >
        {(tried) => (
          <div className="grid grid-cols-2 gap-3">
            {NAMES.map((field) => (
              <TextField
                key={field}
                {...FIELDS[field]}
                list={field === "name" ? subjectList : undefined}
                value={values[field]}
                error={tried ? checkExam(values)[field] : null}
                onText={(text) =>
                  draft.set(field === "start" || field === "end" ? withTime(field, text) : { [field]: text })
                }
              />
            ))}
            <datalist id={subjectList}>
              {[...codes.keys()].map((name) => (
                <option key={name} value={name} />
              ))}
            </datalist>
          </div>
        )}
      </DatedForm>
    </Dialog>
  );
}
