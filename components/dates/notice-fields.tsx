import { Choices, SelectField, TextField } from "@/components/ui/field";
import type { TermNotice } from "@/lib/model/dates";
import { DAYS, type Day } from "@/lib/model/time";
import { checkDate, checkEnd } from "@/lib/schedule/calendar/check-dates";

const WHAT = { holiday: "A holiday", follows: "Another day's timetable", notice: "A few words" };
const LONGEST_NOTE = 200;

export type NoticeValues = Required<Omit<TermNotice, "audience">>;

export const NEW_NOTICE: NoticeValues = { kind: "holiday", follows: "Monday", from: "", to: "", note: "" };

interface NoticeFieldsProps {
  values: NoticeValues;
  set: (change: Partial<NoticeValues>) => void;
  /** Saving has been tried, so each field says what is wrong with it. */
  tried: boolean;
}

/** Of a student's own notice, and of one that is published. */
export function NoticeFields({ values: { kind, follows, from, to, note }, set, tried }: NoticeFieldsProps) {
  return (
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
  );
}
