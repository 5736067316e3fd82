// What a message seems to mean, as the values of a form. Nothing is kept until the student confirms it.
import type { DateRange } from "@/lib/model/date";
import { lengthOf, overlaps, type Day } from "@/lib/model/time";
import { checkDate, checkEnd } from "@/lib/schedule/calendar/check-dates";
import { expand, type DatedEntry } from "@/lib/schedule/calendar/expand";
import { classOfTask } from "@/lib/schedule/calendar/tasks";
import { altered, cancellation, extraClass, type DatedClass } from "@/lib/schedule/edits/change-date";
import { endAfter, isTime, type ClassEntry } from "@/lib/schedule/edits/editor-values";
import type { Task } from "@/lib/model/dates";
import type { Addition, MyTerm } from "./additions";

export type HeldClass = DatedEntry & DatedClass;

/** What is "" or null is asked. What is left out is as the class usually has it. */
export interface Proposal {
  kind: "cancel" | "move" | "extra" | "exam" | "holiday" | "follows" | "task";
  /** The words that it comes from. */
  said?: string;
  /** The class to cancel or move, and those that it could be. */
  held?: HeldClass | null;
  choices?: HeldClass[];
  /** A class of the subject and type that an extra class, an exam or a task is of. */
  like?: ClassEntry | null;
  date?: string;
  /** A holiday's last day, if that is not its first. */
  until?: string;
  /** The weekday whose timetable holds on `date`. */
  follows?: Day;
  start?: string;
  end?: string;
  room?: string;
  /** A task's title, or a note on anything else. */
  text?: string;
  /** Set where a task is due at the subject's next class. `date` is then the day on which it was set. */
  next?: Task["next"];
}

export type Filled = Required<Pick<Proposal, "date" | "start" | "end" | "room" | "text">>;

/** With what the message left out taken from the class: a lecture that is moved to 3 ends at 3:50, in its room. */
export function filled({ kind, held, like, ...given }: Proposal): Filled {
  const usual = kind === "move" ? held : kind === "extra" ? like : null;
  const start = given.start ?? held?.start ?? "";
  return {
    date: given.date ?? held?.date ?? "",
    start,
    end: given.end ?? (usual && isTime(start) ? endAfter(start, lengthOf(usual)) : ""),
    // No one knows where an extra class is until they are told.
    room: given.room ?? held?.room ?? "",
    text: given.text ?? held?.note ?? "",
  };
}

export type Questions = Partial<Record<keyof Proposal, string>>;

/** What the student has to answer or mend before it can be added. */
export function questionsOf(proposal: Proposal): Questions {
  const { kind, held, like, until, follows } = proposal;
  const { date, start, end, room, text } = filled(proposal);
  if ((kind === "cancel" || kind === "move") && !held) return { held: "Which class?" };
  if (kind === "cancel") return {};
  const isTimed = ["move", "extra", "exam"].includes(kind);
  const isUnmoved =
    kind === "move" &&
    [date, start, end, room, text].join() ===
      [held?.date, held?.start, held?.end, held?.room, held?.note].join();
  const asked = {
    like: ["extra", "exam", "task"].includes(kind) && !like && "Which subject?",
    date: checkDate(date) ? "Which day?" : isUnmoved && "It is there already. What changes?",
    until: until && checkEnd(date, until),
    follows: kind === "follows" && !follows && "Which day's timetable?",
    start: isTimed && !isTime(start) && "What time?",
    end:
      isTimed &&
      isTime(start) &&
      (end ? end <= start : kind === "move" || (kind === "extra" && like)) &&
      "It must end after it starts.",
    text: kind === "task" && !text.trim() && "What is to be done?",
  };
  return Object.fromEntries(Object.entries(asked).filter(([, question]) => question));
}

/** For one without questions. `id` is for an extra class or a task. */
export function additionOf(proposal: Proposal, { entries, classes }: MyTerm, id: string): Addition {
  const { kind, until, follows, next } = proposal;
  const [held, like] = [proposal.held!, proposal.like!];
  const { date, start, end, ...typed } = filled(proposal);
  const [room, note] = [typed.room.trim() || null, typed.text.trim()];
  switch (kind) {
    case "cancel":
      return { kind: "class", change: cancellation(held, classes) };
    case "move":
      return { kind: "class", change: altered(held, entries, classes, { date, start, end, room, note }) };
    case "extra":
      return {
        kind: "class",
        change: extraClass(id, like, classes, { ...like, date, start, end, room, note }),
      };
    case "exam": {
      const course = { code: like.origin.fullCode ?? like.origin.code, name: like.name };
      const sitting = { date, start, end: end || null, room: room ?? undefined, note: note || undefined };
      return { kind, exam: { ...course, ...sitting, typed: true } };
    }
    case "holiday":
    case "follows":
      return { kind: "day", notice: { kind, from: date, to: until || date, follows, note } };
    case "task":
      return {
        kind,
        task: { id, subjectId: like.origin.subjectId, title: note, date, ...(next && { next }) },
      };
  }
}

/** My classes that are held on these days. */
export function heldClasses({ entries, dates }: MyTerm, { from, to }: DateRange): HeldClass[] {
  return expand(entries, dates, from, to).filter(
    (entry): entry is HeldClass => entry.origin !== null && !entry.cancelled,
  );
}

/** What else I have at its time, once the `others` of its message have left their places. */
export function clashesOf(proposal: Proposal, others: readonly Proposal[], term: MyTerm): DatedEntry[] {
  const { kind, like } = proposal;
  const { date, start, end } = filled(proposal);
  if (!["move", "extra", "exam"].includes(kind) || checkDate(date) || !isTime(start)) return [];
  const span = { start, end: end || endAfter(start, 1) };
  const hasLeft = (entry: DatedEntry) =>
    entry.id === proposal.held?.id ||
    others.some((other) => {
      const now = filled(other);
      return (
        other.held?.id === entry.id && (other.kind === "cancel" || now.date !== date || !overlaps(now, span))
      );
    });
  return expand(term.entries, term.dates, date, date).filter(
    (entry) =>
      !entry.cancelled &&
      overlaps(entry, span) &&
      !hasLeft(entry) &&
      // A quiz is often written in its subject's own class.
      !(kind === "exam" && entry.origin?.subjectId === like?.origin.subjectId),
  );
}

/** The day on which a proposed task is due. */
export function dueDateOf(
  { like, date = "", next }: Proposal,
  { entries, dates }: MyTerm,
): string | undefined {
  return next
    ? classOfTask({ subjectId: like?.origin.subjectId ?? "", date, next }, entries, dates)?.date
    : date;
}
