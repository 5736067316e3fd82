// A class representative's side: the message and the link that bring classmates' weeks up to date.
import type { OwnExam } from "@/lib/model/dates";
import { NO_PICKS, type Link } from "@/lib/model/link";
import type { NewsLog } from "@/lib/model/stored";
import type { Clock } from "@/lib/model/time";
import { sittingOf } from "@/lib/schedule/calendar/exams";
import { papersOfCourse } from "@/lib/schedule/calendar/merge-exams";
import { myExams } from "@/lib/schedule/calendar/my-exams";
import type { ShownExam } from "@/lib/schedule/calendar/own-exams";
import { entryOfClass } from "@/lib/schedule/week/entries";
import {
  additionsOf,
  describeAddition,
  idOf,
  lastDayOf,
  markOf,
  type Addition,
  type MyTerm,
  type Own,
} from "./additions";
import { newsOf, type Bulletin } from "./news";

/**
 * My exams as the class would have them. What I typed over a date sheet's paper becomes that paper, with `was` as
 * the published one that it corrects. A seat alone is no news.
 */
function examsForClass(own: readonly OwnExam[]): OwnExam[] {
  const fromFiles = own.filter(({ typed }) => !typed);
  const corrections = own.flatMap(({ typed, removed, seat, ...exam }) => {
    const [old] = exam.was ?? [];
    if (!typed || removed || !old) return [];
    const isAsListed = sittingOf(exam) === sittingOf(old) && exam.end === old.end && !exam.room && !exam.note;
    const file = fromFiles.find((paper) => sittingOf(paper) === sittingOf(old));
    return isAsListed
      ? []
      : { file, paper: { ...exam, code: old.code, name: old.name, was: (file ?? exam).was } };
  });
  return [
    ...own.filter((exam) => (exam.typed ? !exam.was : !corrections.some(({ file }) => file === exam))),
    ...corrections.map(({ paper }) => paper),
  ];
}

export const additionsForClass = ({ edits, dates }: Own): Addition[] =>
  additionsOf({ edits, dates: { ...dates, exams: examsForClass(dates.exams) } });

/**
 * What is still to come, the soonest first. A date sheet has every year's papers, so only those of `term.classes` go.
 * `exams` are the term's as I see them: a paper that the publisher has since moved is no longer mine to send.
 */
export function sendableOf(own: Own, exams: readonly ShownExam[], term: MyTerm, today: string): Addition[] {
  const { papers } = myExams(exams, [...term.entries, ...term.classes.map(entryOfClass)]);
  const sittings = papers.flatMap((paper) => [paper, ...(paper.alsoListed ?? [])]);
  const isShown = (exam: OwnExam) =>
    exam.typed ||
    papersOfCourse(exam, sittings, term.dates).some(
      ({ date, start }) => date === exam.date && start === exam.start,
    );
  return additionsForClass(own)
    .filter((each) => lastDayOf(each, term) >= today && (each.kind !== "exam" || isShown(each.exam)))
    .sort((a, b) => lastDayOf(a, term).localeCompare(lastDayOf(b, term)));
}

export interface Sending {
  bulletin: Bulletin;
  /** For the chat: what has changed since the last link, or else all that this one has. */
  lines: string[];
  log: NewsLog;
}

interface Sender {
  link: Link;
  /** As it was after the last link. */
  log: NewsLog;
  /** In seconds since 1970, and later than that of any link so far. */
  at: number;
  today: string;
  clock: Clock;
}

/** What is missing from `chosen`, and was sent before, is called off. */
export function sendNews(
  chosen: readonly Addition[],
  { link, log, at, today, clock }: Sender,
  term: MyTerm,
): Sending {
  const items = chosen.map((addition) => {
    const { title, detail } = describeAddition(addition, term, clock, "shortName");
    const item = { id: idOf(addition), mark: markOf(addition), until: lastDayOf(addition, term) };
    return { ...item, about: `${title}: ${detail}` };
  });
  const fresh = items.filter(({ id, mark }) => !log.items.some((old) => old.id === id && old.mark === mark));
  const calledOff = log.items.filter(
    ({ id, until }) => until >= today && !items.some((item) => item.id === id),
  );
  const told = fresh.length + calledOff.length > 0 ? fresh : items;
  return {
    bulletin: {
      sender: log.sender,
      at,
      link: { ...link, ...NO_PICKS },
      news: chosen.map((addition) => newsOf(addition, term)),
    },
    lines: [...told.map(({ about }) => about), ...calledOff.map(({ about }) => `No longer true: ${about}`)],
    log: { ...log, at, items },
  };
}
