// An addition as it travels to classmates, who have other electives, other ids and perhaps another revision.
import * as z from "zod/mini";
import { hashText } from "@/lib/common/hash";
import { letterOf } from "@/lib/model/batches";
import { datedId, type DateChange } from "@/lib/model/edits";
import { FIELDS_IN_LINKS } from "@/lib/model/entry";
import type { Link } from "@/lib/model/link";
import { dateSchema, daySchema, timeSchema } from "@/lib/model/time";
import type { WeekClass } from "@/lib/model/week";
import { expand, isWeeklyClass } from "@/lib/schedule/calendar/expand";
import { findPaper } from "@/lib/schedule/calendar/find-paper";
import { refOf } from "@/lib/schedule/edits/apply-edits";
import { entryOfChange } from "@/lib/schedule/edits/change-date";
import type { ClassEntry } from "@/lib/schedule/edits/editor-values";
import type { Addition, MyTerm } from "./additions";

/** A "paper" is of a date sheet; an "exam" was typed. A link holds each kind as its place here, so a new one goes last. */
export const NEWS_KINDS = [
  "cancelled",
  "changed",
  "extra",
  "exam",
  "holiday",
  "task",
  "paper",
  "follows",
] as const;

const LONGEST_NEWS_TEXT = 500;
const text = z.string().check(z.maxLength(LONGEST_NEWS_TEXT));

const fieldsSchema = z.object({
  kind: z.enum(NEWS_KINDS),
  date: dateSchema,
  /** A holiday has none, nor an exam of no subject. */
  subjectId: z.optional(text),
  type: z.optional(z.enum(["L", "T", "P"])),
  /**
   * When the timetable has the class, or the published date sheet the paper.
   * For a task with a `type`: it is due at the next such class after this.
   */
  at: z.optional(timeSchema),
  /** The `roomMark` of where the timetable has the class, which tells it from another group's at that hour. */
  usualRoom: z.optional(text),
  start: z.optional(timeSchema),
  end: z.optional(timeSchema),
  room: z.optional(z.nullable(text)),
  /** The date that a class is moved to, a holiday's last, or the one on which a paper is published. */
  to: z.optional(dateSchema),
  note: z.optional(text),
  /** A task's title, or the name of a paper, or of an exam of no subject. */
  title: z.optional(text),
  /** A paper's, as its date sheet has it. */
  code: z.optional(text),
  /** The weekday whose timetable holds. */
  follows: z.optional(daySchema),
});
export type News = z.infer<typeof fieldsSchema>;

function isWhole({ kind, date, subjectId, type, at, start, end, to, title, follows }: News): boolean {
  if (kind === "holiday" || kind === "follows")
    return to !== undefined && date <= to && (kind === "follows") === (follows !== undefined);
  if (kind === "task") return Boolean(subjectId && title) && !type === !at;
  if (start && end && end <= start) return false;
  if (kind === "paper") return Boolean(subjectId && start) && !to === !at;
  if (kind === "exam") return Boolean((subjectId ?? title) && start);
  return Boolean(subjectId && type && (kind === "extra" ? start : at)) && !start === !end;
}

export const newsSchema = fieldsSchema.check(z.refine(isWhole));

/** All that one link carries. */
export interface Bulletin {
  sender: string;
  /** When it was made, in seconds since 1970. It has all that was sent and was then still to come. */
  at: number;
  /** The sender's batch, without their picks. */
  link: Link;
  news: News[];
}

// A room's name can be a fifth of a short link.
const roomMark = (room: string | null) => hashText(room ?? "").slice(-2);

/** `usual` is the class as the timetable has it now, which may be newer than `change.was`. */
export function newsOfChange(change: DateChange, usual: DateChange["was"] = change.was): News {
  const { kind, date, changes } = change;
  const fields = FIELDS_IN_LINKS.change.map((field) => [field, changes[field]]);
  return {
    kind,
    date,
    subjectId: usual.subjectId || usual.subject,
    type: usual.type,
    ...(kind !== "extra" && { at: usual.start, usualRoom: roomMark(usual.room), to: changes.date }),
    ...Object.fromEntries(fields),
  };
}

/** An exam's seat stays here, and so does the tick on a task. */
export function newsOf(addition: Addition, { entries, classes, dates }: MyTerm): News {
  switch (addition.kind) {
    case "class": {
      const { change } = addition;
      const usual = expand(entries.filter(isWeeklyClass), dates, change.date, change.date);
      return newsOfChange(change, entryOfChange(change, usual, dates)?.origin ?? undefined);
    }
    case "exam": {
      const { code, name, date, start, end, room, note, typed, was: [published] = [] } = addition.exam;
      const matches = classes.map((item) => ({ item, by: findPaper([item], [addition.exam])?.matchedBy }));
      const { item: of } =
        matches.find(({ by }) => by === "code") ??
        matches.find(({ item, by }) => by || item.subject === name) ??
        {};
      const subject = of ? { subjectId: of.subjectId, type: of.type } : { title: name };
      const sitting = { ...subject, date, start, end: end ?? undefined, room, note };
      if (typed || !of) return { kind: "exam", ...sitting };
      // Its name goes too: a timetable may have only the code.
      return { kind: "paper", ...sitting, code, title: name, to: published?.date, at: published?.start };
    }
    case "day": {
      const { from, to, follows, note } = addition.notice;
      return { kind: follows ? "follows" : "holiday", date: from, to, note, follows };
    }
    case "task": {
      const { subjectId, title, date, next } = addition.task;
      return { kind: "task", subjectId, title, date, type: next?.type, at: next?.after };
    }
  }
}

/** Tells one piece of news from the rest of its link, whatever it says of it. */
export const keyOfNews = ({ kind, subjectId, date, at, start, title }: News): string =>
  hashText([["cancelled", "changed"].includes(kind) || kind, subjectId, date, at ?? start, title].join());

function changesOf(news: News): DateChange["changes"] {
  const fields = [...FIELDS_IN_LINKS.change.map((field) => [field, news[field]]), ["date", news.to]];
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined && value !== ""));
}

const isFor = ({ batches }: WeekClass, batch: string) =>
  batches.length === 0 || batches.some((name) => name === batch || name === letterOf(batch));

/**
 * The news as my week would keep it. Null where I don't take its subject, or don't sit in that very class.
 * `otherBatch` is the sender's, where it is not mine.
 */
export function additionOfNews(news: News, term: MyTerm, otherBatch: string | null): Addition | null {
  const { kind, date, subjectId, type, at, start = "", end = null, room, to = date, note, title = "" } = news;
  if (kind === "holiday" || kind === "follows")
    return { kind: "day", notice: { kind, from: date, to, follows: news.follows, note: note ?? "" } };
  const own = term.entries.filter(
    (entry): entry is ClassEntry =>
      isWeeklyClass(entry) && (entry.origin?.subjectId || entry.origin?.subject) === subjectId,
  );
  const like = own.findLast(({ origin }) => origin.type === type) ?? own.at(-1);
  if (kind === "exam" && (like || !subjectId)) {
    const course = { code: like?.origin.fullCode ?? like?.origin.code ?? "", name: like?.name ?? title };
    return { kind, exam: { ...course, date, start, end, room: room ?? undefined, note, typed: true } };
  }
  if (!like || kind === "exam") return null;
  if (kind === "paper") {
    const paper = { code: news.code ?? "", name: title };
    const was = at && [{ ...paper, date: to, start: at, end: null }];
    return {
      kind: "exam",
      exam: { ...paper, date, start, end, room: room ?? undefined, note, ...(was && { was }) },
    };
  }
  const id = keyOfNews(news);
  if (kind === "task") {
    const next = type && at && { type, after: at };
    return { kind, task: { id, subjectId: like.origin.subjectId, title, date, ...(next && { next }) } };
  }
  const change = { kind, date, changes: changesOf(news) };
  if (kind === "extra")
    return { kind: "class", change: { id, ...refOf(like.origin, term.classes), ...change } };
  const held = expand(own, term.dates, date, date).find(
    ({ origin }) =>
      origin?.type === type &&
      origin?.start === at &&
      roomMark(origin!.room) === news.usualRoom &&
      (otherBatch === null || isFor(origin!, otherBatch)),
  );
  if (!held?.origin) return null;
  const others = term.classes.filter(({ id, uid }) => (uid ?? id) !== held.key);
  const ref = { id: held.change?.id ?? datedId(held.key, date), ...refOf(held.origin, others) };
  return { kind: "class", change: { ...ref, ...change } };
}
