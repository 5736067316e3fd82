import { useKeptLength } from "@/components/editor/use-kept-length";
import { Choices, SelectField, TextField } from "@/components/ui/field";
import { useNow, useSettings } from "@/context/user-context";
import type { MyTerm } from "@/lib/chat/additions";
import { dueDateOf, filled, type Proposal, type Questions } from "@/lib/chat/proposal";
import { formatDate } from "@/lib/model/date";
import { TYPE_NAMES, type Entry } from "@/lib/model/entry";
import { DAYS, formatTime, type Day } from "@/lib/model/time";
import { isWeeklyClass } from "@/lib/schedule/calendar/expand";
import { kindsOfClass } from "@/lib/schedule/edits/editor-values";

interface FieldsProps {
  proposal: Proposal;
  questions: Questions;
  term: MyTerm;
  set: (change: Partial<Proposal>) => void;
}

const typeOf = ({ type }: Entry) => TYPE_NAMES[type].toLowerCase();

function ClassField({ proposal: { held, choices = held ? [held] : [] }, questions, set }: FieldsProps) {
  const { clock } = useSettings();
  return (
    <SelectField
      label="Class"
      className="col-span-2"
      value={held?.id ?? ""}
      error={questions.held}
      onChange={({ target }) => set({ held: choices.find(({ id }) => id === target.value) })}
    >
      {!held && <option value="">Choose</option>}
      {choices.map((each) => (
        <option key={each.id} value={each.id}>
          {formatDate(each.date, "weekday")}, {formatTime(each.start, clock)} · {each.shortName}{" "}
          {typeOf(each)}
        </option>
      ))}
    </SelectField>
  );
}

function SubjectField({ proposal: { like, next }, questions, term, set }: FieldsProps) {
  const kinds = kindsOfClass(term.entries.filter(isWeeklyClass), like?.key);
  function choose(key: string): void {
    const chosen = kinds.find((each) => each.key === key)!;
    set({ like: chosen, next: next && { ...next, type: chosen.origin.type } });
  }
  return (
    <SelectField
      label="Subject"
      className="col-span-2"
      value={like?.key ?? ""}
      error={questions.like}
      onChange={({ target }) => choose(target.value)}
    >
      {!like && <option value="">Choose</option>}
      {kinds.map((each) => (
        <option key={each.key} value={each.key}>
          {each.name} ({typeOf(each)})
        </option>
      ))}
    </SelectField>
  );
}

function DueField({ proposal, term, set }: FieldsProps) {
  const { like, next } = proposal;
  const now = useNow();
  const due = dueDateOf(proposal, term);
  const atNext = { date: now.date, next: { type: like?.origin.type ?? "L", after: now.time } };
  return (
    <div className="col-span-2">
      <Choices
        label="Due"
        options={["date", "next"] as const}
        value={next ? "next" : "date"}
        nameOf={(way) => (way === "date" ? "On a date" : `At the next ${like ? typeOf(like) : "class"}`)}
        onChange={(way) => set(way === "next" ? atNext : { date: due ?? "", next: undefined })}
      />
    </div>
  );
}

/** The form of whatever is added. What is still asked shows as its field's error. */
export function ProposalFields(props: FieldsProps) {
  const { proposal, questions, set } = props;
  const { kind, held, next, until = "", follows = "" } = proposal;
  const values = filled(proposal);
  const withTime = useKeptLength(values);
  const field = (name: keyof typeof values, label: string, type?: string, isWide = false) => (
    <TextField
      label={label}
      type={type}
      maxLength={name === "room" ? 40 : 200}
      className={isWide ? "col-span-2" : undefined}
      value={values[name]}
      error={questions[name]}
      onText={(text) => set(name === "start" || name === "end" ? withTime(name, text) : { [name]: text })}
    />
  );
  const isOfClass = kind === "cancel" || kind === "move";
  const isOfDay = kind === "holiday" || kind === "follows";
  const isTimed = kind === "extra" || kind === "exam" || (kind === "move" && held);
  return (
    <div className="grid grid-cols-2 gap-3 @max-[17rem]:*:col-span-2">
      {isOfClass ? <ClassField {...props} /> : !isOfDay && <SubjectField {...props} />}
      {kind === "task" && (
        <>
          {field("text", "Task", "text", true)}
          <DueField {...props} />
          {!next && field("date", "Date", "date", true)}
        </>
      )}
      {kind === "holiday" && (
        <>
          {field("date", "Date", "date")}
          <TextField
            label="Until (optional)"
            type="date"
            value={until}
            error={questions.until}
            onText={(text) => set({ until: text })}
          />
        </>
      )}
      {kind === "follows" && (
        <>
          {field("date", "Date", "date")}
          <SelectField
            label="Timetable of"
            value={follows}
            error={questions.follows}
            onChange={({ target }) => set({ follows: target.value as Day })}
          >
            {!follows && <option value="">Choose</option>}
            {DAYS.map((day) => (
              <option key={day}>{day}</option>
            ))}
          </SelectField>
        </>
      )}
      {isTimed && (
        <>
          {field("date", "Date", "date")}
          {field("room", "Room")}
          {field("start", "Start", "time")}
          {field("end", kind === "exam" ? "End (optional)" : "End", "time")}
        </>
      )}
      {(isTimed || isOfDay) && field("text", "Note", "text", true)}
    </div>
  );
}
