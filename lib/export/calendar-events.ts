import { hashText } from "@/lib/common/hash";
import { dotted } from "@/lib/common/words";
import type { Task, TermDates, TermNotice } from "@/lib/model/dates";
import { TYPE_NAMES, type Color, type Entry } from "@/lib/model/entry";
import type { Span } from "@/lib/model/time";
import { courseCase } from "@/lib/reading/names/ordinary-case";
import { farFromTerm } from "@/lib/schedule/calendar/check-dates";
import { weeksInDoubt } from "@/lib/model/class-dates";
import { addDays, startOfWeek, type DateRange } from "@/lib/model/date";
import { examPlace, examSpan } from "@/lib/schedule/calendar/exams";
import { describeMissing, doubtsAbout, type MyExam, type MyExams } from "@/lib/schedule/calendar/my-exams";
import { describeDue, dueTasks, type DueTask } from "@/lib/schedule/calendar/tasks";
import { examRoundOn, taughtRange, titleOfNotice } from "@/lib/schedule/calendar/term-dates";
import { recurrenceOf, type Series } from "./recurrence";
import { printable, UNDECIDED } from "./wording";

/** One list of these feeds both the .ics file and Google Calendar. Times are India's. */
export interface CalendarEvent extends Series, Span {
  /** Of 0-9a-v, as Google asks. It outlasts edits and revisions, and says nothing of the student. */
  uid: string;
  sequence: number;
  title: string;
  location: string;
  description: string;
  /** Null for an exam. */
  color: Color | null;
  tentative: boolean;
  /** Set where it takes whole days, as a notice does. Its times then mean nothing. */
  lastDate?: string;
}

export interface CalendarSource {
  /** Those of the whole term, over every revision. */
  entries: readonly Entry[];
  /** Already for the student's year. */
  dates: TermDates;
  exams: MyExams;
  /** Keeps one schedule's UIDs apart from another's, such as "EVEN26/62/2/B3". */
  scope: string;
  /** Added to every event's sequence. Raise it for a change that no class's revision counts, such as new dates. */
  sequence?: number;
  /** To show as events, where that is not all of those in `dates`. */
  notices?: readonly TermNotice[];
  tasks?: readonly Task[];
}

/** Minutes before each class: in every feed, and in a file or the sync until the student chooses otherwise. */
export const USUAL_REMINDER = 10;

type Draft = Omit<CalendarEvent, "uid"> & { key: string };

const lines = (...parts: (string | false | null | undefined)[]): string => parts.filter(Boolean).join("\n");

function fromEntry(entry: Entry, series: Series, key: string, { dates, exams }: CalendarSource): Draft {
  const title = entry.type === "C" ? entry.name : `${entry.name} (${TYPE_NAMES[entry.type]})`;
  const { start, end, color, undecided } = entry;
  const weeks = weeksInDoubt(entry);
  const description = lines(
    entry.origin?.code,
    entry.teachers.join(", "),
    entry.change?.kind === "extra" && "An extra class.",
    entry.remark,
    entry.note,
    undecided && "You attend only one group of this class. Choose yours in the app.",
    ...exams.missing
      .filter(({ subjectId }) => entry.origin?.type === "L" && subjectId === entry.origin.subjectId)
      .map((paper) => describeMissing(paper, dates)),
  );
  return {
    ...series,
    key,
    start,
    end,
    color,
    description,
    sequence: entry.revision,
    title: dotted(title, undecided && UNDECIDED, weeks),
    location: entry.room ?? "",
    tentative: undecided !== null || weeks !== undefined,
  };
}

/** From the first day of classes to the last, or to the end of the week of the term's last exam. */
function exportedTerm({ dates, exams }: Pick<CalendarSource, "dates" | "exams">): DateRange {
  const examDays = [
    ...dates.closures.filter(({ kind }) => kind === "exams").map(({ to }) => to),
    ...exams.papers.map(({ date }) => date),
  ];
  const { from, to } = taughtRange(dates);
  const last = examDays
    .filter((date) => date > to && !farFromTerm(date, dates, ""))
    .sort()
    .at(-1);
  return { from, to: last ? addDays(startOfWeek(last), 6) : to };
}

/**
 * A class that a revision or an edit changed has a series for each form that it took. The latest keeps the class's own key,
 * so that a calendar which knows only that one moves it, and gains no twin.
 */
function fromEntries(source: CalendarSource): Draft[] {
  const term = exportedTerm(source);
  const all = source.entries.map((entry) => ({ entry, ...recurrenceOf(entry, source.dates, term) }));
  return all.flatMap(({ entry, series, apart }) => {
    const { key, since = "", until } = entry;
    const isEarlier = all.some(
      (other) => other.series && other.entry.key === key && until && other.series.date > until,
    );
    return [
      ...(series ? [fromEntry(entry, series, isEarlier ? `${key}/since/${since}` : key, source)] : []),
      ...apart.map((item) => fromEntry(item, { date: item.date, recurrence: [] }, item.id, source)),
    ];
  });
}

const wholeDays = ({ from, to }: DateRange) => ({
  sequence: 0,
  date: from,
  lastDate: to,
  start: "00:00",
  end: "00:00",
  recurrence: [],
  location: "",
  description: "",
  tentative: false,
});

function fromNotice(notice: TermNotice): Draft {
  const key = `notice/${notice.from}/${notice.kind}`;
  return { ...wholeDays(notice), key, title: titleOfNotice(notice), color: "sky" };
}

/** One that is done stays, since a file that lacks it would leave it due in the calendar. */
function fromTask(task: DueTask): Draft[] {
  const { id, title, subject, due, done } = task;
  if (!due) return [];
  const words = { title: `${done ? "Done" : "Due"}: ${title} (${subject})`, description: describeDue(task) };
  return [{ ...wholeDays({ from: due, to: due }), ...words, key: `task/${id}`, color: "violet" }];
}

function fromExam(exam: MyExam, dates: TermDates): Draft {
  const round = examRoundOn(dates, exam.date);
  const doubts = doubtsAbout(exam);
  return {
    ...examSpan(exam),
    // Not the date: an exam that moves is still the same event.
    key: `exam/${round}/${exam.code || exam.name}`,
    sequence: 0,
    date: exam.date,
    recurrence: [],
    title: `Exam: ${courseCase(exam.name)}`,
    location: examPlace(exam),
    description: lines(
      exam.code,
      round,
      exam.note,
      exam.end === null && "The exam schedule gives no end time.",
      ...doubts.map((doubt) => `${doubt}.`),
    ),
    color: null,
    tentative: doubts.length > 0,
  };
}

/** What the calendar as a whole lacks. */
export function calendarDescription({ exams, dates }: CalendarSource): string {
  return lines(...exams.missing.map((paper) => describeMissing(paper, dates)));
}

export function calendarEvents(source: CalendarSource): CalendarEvent[] {
  const { dates, exams, scope, sequence = 0, notices = dates.notices ?? [] } = source;
  const drafts = [
    ...fromEntries(source),
    ...exams.papers.map((exam) => fromExam(exam, dates)),
    ...notices.map(fromNotice),
    ...dueTasks(source.tasks, source.entries, dates).flatMap(fromTask),
  ];
  // A student may type two papers of one subject, and a shared UID would hide one of them.
  const seen = new Map<string, number>();
  return drafts.map(({ key, ...draft }) => {
    const repeats = seen.get(key) ?? 0;
    seen.set(key, repeats + 1);
    return {
      ...draft,
      uid: hashText(scope) + hashText(`${key}#${repeats}`),
      sequence: draft.sequence + sequence,
      title: printable(draft.title),
      location: printable(draft.location),
      description: printable(draft.description),
    };
  });
}
