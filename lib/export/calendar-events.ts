import { examSpan } from "@/lib/calendar/exams";
import {
  describeMissing,
  doubtsAbout,
  type MissingPaper,
  type MyExam,
  type MyExams,
} from "@/lib/calendar/my-exams";
import { examRoundOn } from "@/lib/calendar/term-dates";
import { hashText } from "@/lib/common/hash";
import type { TermDates } from "@/lib/model/dates";
import { TYPE_NAMES, type Color, type Entry } from "@/lib/model/entry";
import type { Span } from "@/lib/model/time";
import { courseCase } from "@/lib/names/ordinary-case";
import { seriesOf, type Series } from "./recurrence";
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
}

export interface CalendarSource {
  entries: readonly Entry[];
  /** Already for the student's year. */
  dates: TermDates;
  exams: MyExams;
  /** Keeps one schedule's UIDs apart from another's, such as "EVEN26/62/2/B3". */
  scope: string;
  /** Added to every event's sequence. Raise it for a change that no class's revision counts, such as new dates. */
  sequence?: number;
}

type Draft = Omit<CalendarEvent, "uid"> & { key: string };

const lines = (...parts: (string | false | null | undefined)[]): string => parts.filter(Boolean).join("\n");

function fromEntry(entry: Entry, dates: TermDates, missing: readonly MissingPaper[]): Draft[] {
  const series = seriesOf(entry, dates);
  if (!series) return [];
  const title = entry.type === "C" ? entry.name : `${entry.name} (${TYPE_NAMES[entry.type]})`;
  const { key, start, end, color, undecided } = entry;
  const description = lines(
    entry.origin?.code,
    entry.teachers.join(", "),
    entry.remark,
    entry.note,
    undecided && "You attend only one group of this class. Choose yours in the app.",
    ...missing
      .filter(({ subjectId }) => entry.origin?.type === "L" && subjectId === entry.origin.subjectId)
      .map((paper) => describeMissing(paper, dates)),
  );
  return [
    {
      ...series,
      key,
      start,
      end,
      color,
      description,
      sequence: entry.revision,
      title: undecided ? `${title} · ${UNDECIDED}` : title,
      location: entry.room ?? "",
      tentative: undecided !== null,
    },
  ];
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
    location: "",
    description: lines(
      exam.code,
      round,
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

export function calendarEvents({
  entries,
  dates,
  exams,
  scope,
  sequence = 0,
}: CalendarSource): CalendarEvent[] {
  const drafts = [
    ...entries.flatMap((entry) => fromEntry(entry, dates, exams.missing)),
    ...exams.papers.map((exam) => fromExam(exam, dates)),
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
