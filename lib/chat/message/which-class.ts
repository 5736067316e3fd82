// Which of my classes a statement is about.
import { groupBy } from "@/lib/common/lists";
import { addDays, daysBetween, eachDate, formatDate, startOfWeek } from "@/lib/model/date";
import type { EntryType } from "@/lib/model/entry";
import { toMinutes } from "@/lib/model/time";
import { expand, isWeeklyClass } from "@/lib/schedule/calendar/expand";
import { closureOn, whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import type { ClassEntry } from "@/lib/schedule/edits/editor-values";
import type { MyTerm } from "../additions";
import { heldClasses, type HeldClass, type Proposal } from "../proposal";
import { NEXT_CLASS } from "./intents";
import { DATE, pattern, ROOM, TIME, type Found, type Kind, type Marks } from "./marks";
import { topicOf } from "./names";
import type { Statement } from "./statements";
import { DAY_ENDS } from "./when";

/** How far ahead the classes go that a question offers. */
const DAYS_OFFERED = 13;
/** A longer stretch of holidays or cancelled classes is more likely a misreading. */
export const LONGEST_STRETCH_DAYS = 31;

/** One statement, with what it is read against. */
export interface Case extends Statement {
  marks: Marks;
  term: MyTerm;
  remarks: string[];
}

const TYPES: [EntryType, RegExp][] = [
  ["L", /\b(?:lectures?|theory)\b/i],
  ["T", /\btutorials?\b/i],
  ["P", /\blabs?\b/i],
];
export const typesIn = (text: string): EntryType[] =>
  TYPES.flatMap(([type, words]) => (words.test(text) ? type : []));

/** From the statement itself, or else from what was said around it. */
export function named<Of extends Kind>({ marks, text, context }: Case, kind: Of): Found<Of>[] {
  const own = marks.find(kind, text);
  return own.length > 0 ? own : marks.find(kind, context);
}

/** For each subject that is named, the classes that it may mean. Else for the teacher. Empty where no one is. */
export function whoIn({ marks, text, context }: Case): ClassEntry[][] {
  for (const words of [text, context]) {
    const subjects = marks.values("subject", words);
    const taught = marks.values("teacher", words).flat();
    const distinct = [...groupBy(subjects, (some) => some.map(({ key }) => key).join()).values()].map(
      ([some]) => some!,
    );
    const ofTeacher = (some: ClassEntry[]) =>
      new Set(some.map(topicOf)).size > 1 && some.some((entry) => taught.includes(entry))
        ? some.filter((entry) => taught.includes(entry))
        : some;
    if (distinct.length > 0) return (words === text ? distinct : distinct.slice(-1)).map(ofTeacher);
    if (taught.length > 0) return [taught];
  }
  return [];
}

/** Each date that is named, and those between where it says "from Monday to Wednesday". */
export function datesIn(found: Found<"date">[]): string[] {
  const dates = found.flatMap(({ value, before }, at) => {
    const from = found[at - 1]?.value;
    const isEnd = from && value && pattern`${DATE} ?(?:to|till|until|through|se|-) ?$`.test(before);
    if (!isEnd) return value;
    return from < value && daysBetween(from, value) <= LONGEST_STRETCH_DAYS ? eachDate(from, value) : "";
  });
  return [...new Set(dates)];
}

const isAmong = (some: readonly ClassEntry[] | undefined, held: HeldClass) =>
  !some ||
  some.some(({ origin }) => origin.subjectId === held.origin.subjectId && origin.type === held.origin.type);

function comingClasses({ term, sent }: Case, from = sent.date): HeldClass[] {
  return heldClasses(term, { from, to: addDays(from, DAYS_OFFERED) }).filter(
    ({ date, end }) => date + end > sent.date + sent.time,
  );
}

interface Wanted {
  who: ClassEntry[] | undefined;
  /** Undefined where none is named, and "" where it is unclear. */
  date: string | undefined;
  start?: string;
}

/** The Monday of "this week" or "next week". "From next week" has no end, and "moved to next week" is no old date. */
export function weekIn({ text, said, sent, intent }: Case, date: Wanted["date"]): string | null {
  const monday = startOfWeek(sent.date);
  if (date === undefined) return /\bthis week\b/i.test(text) ? monday : null;
  const isNextWeek = /(?<!from |till |until )\b(?:next week|agle haft[ae])\b(?! (?:onwards|se|tak)\b)/i.test(
    said.join(" "),
  );
  return date === "" && intent !== "move" && isNextWeek ? addDays(monday, 7) : null;
}

/** The classes that fit all that is said. `isSure` is false where the day is only a guess. */
export function classesFor(
  one: Case,
  { who, date, start }: Wanted,
): { fitting: HeldClass[]; isSure: boolean } {
  const { term, sent, text } = one;
  const types = typesIn(text);
  const fits = (held: HeldClass) =>
    isAmong(who, held) &&
    // "The extra class is cancelled" leaves that day's usual one alone.
    (one.intent !== "cancel" || !/\bextra\b/i.test(text) || held.change?.kind === "extra") &&
    (types.length === 0 || types.includes(held.type)) &&
    (!start || Math.abs(toMinutes(held.start) - toMinutes(start)) <= 10);
  if (date) {
    const all = heldClasses(term, { from: date, to: date }).filter(fits);
    const toCome = all.filter((held) => held.date + held.end > sent.date + sent.time);
    return { fitting: toCome.length > 0 ? toCome : all, isSure: true };
  }
  const coming = comingClasses(one).filter(fits);
  if (date === undefined && who && NEXT_CLASS.test(text))
    return { fitting: coming.slice(0, 1), isSure: true };
  const week = weekIn(one, date);
  if (week && (who ?? types[0]))
    return { fitting: coming.filter((held) => startOfWeek(held.date) === week), isSure: true };
  const today = coming.filter((held) => held.date === sent.date);
  if (date === undefined && who && today[0] && /\b(?:abhi|right now)\b/i.test(text))
    return { fitting: [today[0]], isSure: true };
  const isToday =
    date === undefined && (who ?? start) !== undefined && sent.time < DAY_ENDS && today.length > 0;
  return { fitting: isToday ? today : coming, isSure: isToday };
}

/** The class is left for the student to pick: first those that fit, then all others. */
export function asking(
  one: Case,
  fitting: HeldClass[],
  { who, date }: Wanted,
): Pick<Proposal, "held" | "choices"> {
  if (date && fitting.length === 0)
    one.remarks.push(`You have no such class on ${formatDate(date, "weekday")}.`);
  const all = comingClasses(one, date && daysBetween(one.sent.date, date) > 6 ? date : undefined);
  const ranked = [...fitting, ...all.filter((held) => isAmong(who, held)), ...all];
  return { held: null, choices: [...new Map(ranked.map((held) => [held.id, held])).values()] };
}

/** Says so where the day has no classes anyway, or this one is off already. */
export function isOffAlready({ term, remarks }: Case, { who, date }: Wanted): boolean {
  if (!date) return false;
  const day = formatDate(date, "weekday");
  const closure = closureOn(term.dates, date);
  const closed = whyNoClasses(term.dates, date);
  const off = expand(term.entries, term.dates, date, date).find(
    (entry) => who && entry.origin && entry.change && entry.cancelled && isAmong(who, entry as HeldClass),
  );
  if (closure?.kind === "holiday") remarks.push(`${day} is a holiday already: ${closure.name}.`);
  else if (closed) remarks.push(`${day} has no classes anyway: ${closed}.`);
  else if (off) remarks.push(`${off.name} is already off on ${day}.`);
  return Boolean(closed ?? off);
}

/** "Tomorrow's lab" is my one lab that day. "Physics lab", of a subject that I don't take, is not. */
export const namesOnlyAType = (text: string): boolean =>
  pattern`(?:^|[^a-z ]|'s|\b(?:the|no|our|k[aie]|wal[aie])) ?\b(?:lab|lecture|tutorial)`.test(text.trim()) &&
  !/\b(?:sir|ma'am)\b/i.test(text);

/** What follows "instead of" or "from", or comes before an arrow, is how it was. */
export const isOld = ({ before, after }: Found<Kind>): boolean =>
  pattern`\b(?:instead of|not(?: at| in| on)?) (?:(?:${DATE}|${TIME}|${ROOM}|at|in|on|the)[ ,]*)*$`.test(
    before,
  ) ||
  /^ ?(?:=>|nahi\b)/i.test(after) ||
  (/\bfrom $/i.test(before) && pattern`^[ ,]*(?:(?:${DATE}|${TIME}|${ROOM}|at|in)[ ,]*)*to\b`.test(after));

/** What directly follows "to" or an arrow is how it will be. */
export const isNew = ({ before }: Found<Kind>): boolean =>
  /(?:\bto|=>|\btill|\bab|\bmoved (?:for|on)|\bnow (?:be )?(?:held )?(?:on|at)) (?:the |this |on )?$/i.test(
    before,
  );

/** Of two, the first is how it was, unless the words say otherwise. */
export function oldAndNew<Of extends Kind>(
  found: Found<Of>[],
): [Found<Of> | undefined, Found<Of> | undefined] {
  const distinct = found.filter(
    (each, at) => found.findIndex(({ value }) => JSON.stringify(value) === JSON.stringify(each.value)) === at,
  );
  const isToFrom = distinct.length === 2 && /\bfrom $/i.test(distinct[1]!.before) && isNew(distinct[0]!);
  const old =
    distinct.find(isOld) ??
    (isToFrom ? distinct[1] : undefined) ??
    (distinct.length > 1 ? distinct[0] : undefined);
  return [old, distinct.findLast((each) => each !== old)];
}

/** The subject's class of the type that is named, or else its lecture. Null where it may be several subjects. */
export function likeOf(who: readonly ClassEntry[] | undefined, types: EntryType[]): ClassEntry | null {
  const weekly = (who ?? []).filter(isWeeklyClass);
  const ofType = [...types, ..."LTP"]
    .map((type) => weekly.filter((entry) => entry.type === type))
    .find(({ length }) => length > 0);
  return ofType && new Set(ofType.map(topicOf)).size === 1 ? ofType[0]! : null;
}
