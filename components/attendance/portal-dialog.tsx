import clsx from "clsx";
import { useId, useState, type FormEvent } from "react";
import { Dialog, SaveOrCancel } from "@/components/ui/dialog";
import { FieldError, INPUT_CLASS, TextArea, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { readPortalTable, type PortalTable } from "@/lib/attendance/portal/read-table";
import { figureOf, problemsOfFigure, saveFigure, type FigureValues } from "@/lib/attendance/register";
import { idOfSubject, type Subject } from "@/lib/attendance/subjects";
import { countOf } from "@/lib/common/words";
import { formatDate } from "@/lib/model/date";
import type { AttendanceDialogProps } from "./use-attendance";

/** `percent` is what was pasted, where the counts are worked out from it. */
type Counts = Omit<FigureValues, "date"> & { percent?: string };

interface CountsRowProps {
  subject: Subject;
  counts: Counts;
  problems: Partial<FigureValues>;
  onChange: (counts: Counts) => void;
}

function CountsRow({ subject, counts: { percent, ...counts }, problems, onChange }: CountsRowProps) {
  const errorId = useId();
  const [last] = subject.figures;
  const input = (field: "attended" | "held") => (
    <input
      aria-label={`${subject.shortName}, ${field}`}
      aria-invalid={problems[field] ? true : undefined}
      aria-describedby={problems[field] && errorId}
      inputMode="numeric"
      autoComplete="off"
      className={clsx(INPUT_CLASS, "w-14! scroll-mb-24 px-1! text-center")}
      value={counts[field]}
      onChange={({ target }) => onChange({ ...counts, [field]: target.value })}
    />
  );
  return (
    <li>
      <div className="flex flex-wrap items-center justify-end gap-x-2">
        <p className="min-w-0 flex-1 basis-24">
          <span className="block leading-tight font-bold wrap-anywhere">{subject.shortName}</span>{" "}
          <span className="text-muted block truncate text-xs">
            {percent
              ? `Estimated from ${percent}%`
              : last
                ? `${last.attended} of ${last.held} on ${formatDate(last.date, "short")}`
                : subject.name}
          </span>
        </p>
        <span className="text-muted flex min-w-0 items-center gap-2 text-sm *:text-ink">
          {input("attended")} of {input("held")}
        </span>
      </div>
      <FieldError id={errorId}>{problems.attended ?? problems.held}</FieldError>
    </li>
  );
}

function PasteResult({ table: { read, unread } }: { table: PortalTable }) {
  const found = read.size > 0 ? `Filled in ${countOf(read.size, "subject")}.` : "Found no figures there.";
  if (unread.length === 0)
    return <Notice title={`${found} ${read.size > 0 ? "Check them, then save." : "Type them below."}`} />;
  return (
    <Notice kind="warning" title={`${found} Not understood:`}>
      <ul className="space-y-1">
        {unread.map(({ line, why }, at) => (
          <li key={at}>
            “{line}”: {why}.
          </li>
        ))}
      </ul>
    </Notice>
  );
}

/** Every subject's figure on one screen. A subject that is left blank keeps what it has. */
export function PortalDialog({
  attendance: { now, dates, subjects, change },
  onClose,
}: AttendanceDialogProps) {
  const [pasted, setPasted] = useState("");
  const [typed, setTyped] = useState<Record<string, Counts>>({});
  const [date, setDate] = useState(now.date);
  const [tried, setTried] = useState(false);
  const read = (text: string) =>
    readPortalTable(text, subjects, date === now.date ? now : { date, time: "23:59" });
  const table = read(pasted);

  const rows = subjects.map((subject) => {
    const reading = table.read.get(subject);
    const counts: Counts = typed[idOfSubject(subject)] ?? {
      ...reading,
      attended: String(reading?.attended ?? ""),
      held: String(reading?.held ?? ""),
    };
    const isBlank = (counts.attended + counts.held).trim() === "";
    const problems = isBlank ? {} : problemsOfFigure({ ...counts, date }, dates.firstDay, now.date);
    return { subject, counts, isBlank, problems };
  });
  const filled = rows.filter(({ isBlank }) => !isBlank);
  const faulty = filled.filter(({ problems }) => problems.attended ?? problems.held);
  const dateProblem = filled[0]?.problems.date;
  const problem =
    filled.length === 0
      ? "Fill in at least one subject."
      : faulty.length > 0 && `Check ${faulty.map(({ subject }) => subject.shortName).join(", ")}.`;

  function paste(text: string): void {
    const replaced = [...read(text).read.keys()].map(idOfSubject);
    setPasted(text);
    setTyped(Object.fromEntries(Object.entries(typed).filter(([id]) => !replaced.includes(id))));
  }

  function submit(submission: FormEvent): void {
    submission.preventDefault();
    setTried(true);
    if (problem || dateProblem) return;
    const figures = filled.map(({ subject, counts }) => ({
      // A second reading on one day is as of now, and not as of the first.
      ...figureOf({ ...subject, figures: [] }, { ...counts, date }, now),
      ...(counts.percent && { estimated: true }),
    }));
    change(`Updated ${countOf(figures.length, "subject")} from the portal`, (register) =>
      figures.reduce(saveFigure, register),
    );
    onClose();
  }

  return (
    <Dialog title="From the portal" onClose={onClose}>
      <form noValidate onSubmit={submit} className="space-y-3">
        <TextArea
          label="Paste the portal's table"
          placeholder="Select its attendance page, copy, and paste here"
          value={pasted}
          onChange={({ target }) => paste(target.value)}
        />
        {pasted.trim() && <PasteResult table={table} />}
        <p className="text-sm font-semibold">Or type: attended of held</p>
        <ul className="space-y-1.5">
          {rows.map(({ subject, counts, problems }) => (
            <CountsRow
              key={idOfSubject(subject)}
              subject={subject}
              counts={counts}
              problems={tried ? problems : {}}
              onChange={(next) => setTyped({ ...typed, [idOfSubject(subject)]: next })}
            />
          ))}
        </ul>
        <TextField
          label="Up to and including"
          type="date"
          min={dates.firstDay}
          max={now.date}
          value={date}
          error={tried ? dateProblem : null}
          onText={setDate}
        />
        <p className="text-muted text-sm">
          Your marks go on from that day. We never ask for your portal password.
        </p>
        {/* After a paste, Save is in reach without scrolling past fifteen subjects. */}
        <div className="bg-surface sticky -bottom-5 -mb-5 space-y-2 pt-2 pb-5">
          <FieldError>{tried && problem}</FieldError>
          <SaveOrCancel onCancel={onClose} />
        </div>
      </form>
    </Dialog>
  );
}
