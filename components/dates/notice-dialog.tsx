import { Dialog } from "@/components/ui/dialog";
import { Choices, SelectField, TextField } from "@/components/ui/field";
import { useDates, useWeek } from "@/context/user-context";
import type { TermNotice } from "@/lib/model/dates";
import { DAYS, type Day } from "@/lib/model/time";
import { checkDate, checkEnd, farFromTerm } from "@/lib/schedule/calendar/check-dates";
import { mergeNotices } from "@/lib/schedule/calendar/merge-notices";
import { whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import { changeDates } from "@/lib/student/tab/dispatch";
import { DatedForm, useDraft } from "./dated-form";

const WHAT = { holiday: "A holiday", follows: "Another day's timetable", notice: "A note" };
const LONGEST_NOTE = 200;

export default function NoticeDialog({ onClose }: { onClose: () => void }) {
  const { dates, own, term: id } = useDates();
  const { owner } = useWeek();
  const draft = useDraft<Required<Omit<TermNotice, "audience">>>(`notice ${id}`, {
    kind: "holiday",
    follows: "Monday",
    from: "",
    to: "",
    note: "",
  });
  const { set } = draft;
  const { kind, follows, from, to, note } = draft.values;
  const closed = kind === "follows" && !checkDate(from) && whyNoClasses(dates, from);
  const warning =
    farFromTerm(from, dates, id) ??
    (closed ? `That day has no classes (${closed}). This gives it ${follows}'s.` : undefined);

  function save(): void {
    const notice = { from, to: to || from, kind, ...(kind === "follows" && { follows }), note: note.trim() };
    const { notices } = mergeNotices(own?.notices ?? [], [notice]);
    changeDates(owner, "Added the notice", [{ id, notices }]);
    onClose();
  }

  return (
    <Dialog title="Add a notice" onClose={onClose}>
      <DatedForm draft={draft} warnings={[warning]} onSave={save}>
        {(tried) => (
          <>
            <Choices
              label="What"
              options={["holiday", "follows", "notice"] as const}
              value={kind}
              nameOf={(option) => WHAT[option]}
              onChange={(option) => set({ kind: option })}
            />
            <div className="grid gap-3 min-[24rem]:grid-cols-2">
              <TextField
                label="Date"
                type="date"
                value={from}
                error={tried ? checkDate(from) : null}
                onText={(from) => set({ from })}
              />
              <TextField
                label="Until (optional)"
                type="date"
                value={to}
                error={tried && to ? checkEnd(from, to) : null}
                onText={(to) => set({ to })}
              />
            </div>
            {kind === "follows" && (
              <SelectField
                label="Follows"
                value={follows}
                onChange={({ target }) => set({ follows: target.value as Day })}
              >
                {DAYS.map((day) => (
                  <option key={day}>{day}</option>
                ))}
              </SelectField>
            )}
            <TextField
              label={kind === "notice" ? "Note" : "Note (optional)"}
              maxLength={LONGEST_NOTE}
              value={note}
              error={tried && kind === "notice" && !note.trim() ? "Write what the notice says." : null}
              onText={(note) => set({ note })}
            />
          </>
        )}
      </DatedForm>
    </Dialog>
  );
}
