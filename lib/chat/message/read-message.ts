// Reads a message from the class's chat as proposals. It asks where a careful classmate would have to.
import { groupBy } from "@/lib/common/lists";
import { addDays, daysBetween, eachDate, formatDate } from "@/lib/model/date";
import type { EntryType } from "@/lib/model/entry";
import { formatTime, lengthOf, toMinutes } from "@/lib/model/time";
import { expand, isWeeklyClass } from "@/lib/schedule/calendar/expand";
import { classOfTask } from "@/lib/schedule/calendar/tasks";
import { closureOn, whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import type { ClassEntry } from "@/lib/schedule/edits/editor-values";
import type { MyTerm } from "../additions";
import { heldClasses, type HeldClass, type Proposal } from "../proposal";
import { DATE, everywhere, Marks, pattern, ROOM, SUBJECT, TIME, type Found, type Kind } from "./marks";
import { topicOf } from "./names";
import { sentencesOf, type Moment } from "./sentences";
import { MOVED, NEXT_CLASS, statementsOf, WORK, type Statement } from "./statements";

export const LONGEST_MESSAGE = 3_000;
/** How far ahead the classes go that a question offers. */
const DAYS_OFFERED = 13;
/** A longer stretch of holidays or cancelled classes is more likely a misreading. */
const LONGEST_STRETCH_DAYS = 31;
/** Before it, "DAA is cancelled" is about today's. */
const DAY_ENDS = "17:00";

export interface Reading {
  proposals: Proposal[];
  /** What was understood and needs no change, or is not for me. */
  remarks: string[];
}

/** One statement, with what it is read against. */
interface Case extends Statement {
  marks: Marks;
  term: MyTerm;
  remarks: string[];
}

const TYPES: [EntryType, RegExp][] = [
  ["L", /\b(?:lectures?|theory)\b/i],
  ["T", /\btutorials?\b/i],
  ["P", /\blabs?\b/i],
];
const typesIn = (text: string) => TYPES.flatMap(([type, words]) => (words.test(text) ? type : []));

/** From the statement itself, or else from what was said around it. */
function named<Of extends Kind>({ marks, text, context }: Case, kind: Of): Found<Of>[] {
  const own = marks.find(kind, text);
  return own.length > 0 ? own : marks.find(kind, context);
}

/** For each subject that is named, the classes that it may mean. Else for the teacher. Empty where no one is. */
function whoIn({ marks, text, context }: Case): ClassEntry[][] {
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
function datesIn(found: Found<"date">[]): string[] {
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

/** The classes that fit all that is said. `isSure` is false where the day is only a guess. */
function classesFor(one: Case, { who, date, start }: Wanted): { fitting: HeldClass[]; isSure: boolean } {
  const { term, sent, text } = one;
  const types = typesIn(text);
  const fits = (held: HeldClass) =>
    isAmong(who, held) &&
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
  const today = coming.filter((held) => held.date === sent.date);
  const isToday =
    date === undefined && (who ?? start) !== undefined && sent.time < DAY_ENDS && today.length > 0;
  return { fitting: isToday ? today : coming, isSure: isToday };
}

/** The class is left for the student to pick: first those that fit, then all others. */
function asking(one: Case, fitting: HeldClass[], { who, date }: Wanted): Pick<Proposal, "held" | "choices"> {
  const all = comingClasses(one, date && daysBetween(one.sent.date, date) > 6 ? date : undefined);
  const ranked = [...fitting, ...all.filter((held) => isAmong(who, held)), ...all];
  return { held: null, choices: [...new Map(ranked.map((held) => [held.id, held])).values()] };
}

/** Says so where the day has no classes anyway, or this one is off already. */
function isOffAlready({ term, remarks }: Case, { who, date }: Wanted): boolean {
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
const namesOnlyAType = (text: string) =>
  pattern`(?:^|[^a-z ]|'s|\b(?:the|no|our|k[aie]|wal[aie])) ?\b(?:lab|lecture|tutorial)`.test(text.trim()) &&
  !/\b(?:sir|ma'am)\b/i.test(text);

const EVERY =
  /\b(?:classes|lectures|labs|tutorials|both|all|any|on leave|leave p[ea]r?|holiday p[ea]r?|absent)\b/i;

function cancellations(one: Case): Proposal[] {
  const { marks, text } = one;
  const whos = whoIn(one);
  const times = marks.find("time", text);
  const limit = times.find(
    ({ before, after }) =>
      /\b(?:after|before|till|from) $/i.test(before) || /^ (?:ke baad|onwards|tak)/i.test(after),
  );
  const isPartOfDay = /\b(?:morning|afternoon|half|lunch|first|last|one of|ek|rest)\b/i.test(text);
  const isEvery = EVERY.test(text) && !isPartOfDay;
  const isWholeDay =
    whos.length + times.length + typesIn(text).length === 0 && /\b(?:classes|all)\b/i.test(text);
  if (isWholeDay && !isPartOfDay && !/\b(?:sir|ma'am|my|his|her)\b/i.test(text)) return holidays(one);

  const dates = datesIn(named(one, "date"));
  const span = limit?.value.end ? limit : times.find(({ value }) => value.end && isEvery);
  const starts = limit || span || times.length === 0 ? [undefined] : times.map(({ value }) => value.start);
  function isWithinLimit({ start }: HeldClass): boolean {
    if (span) return span.value.start <= start && start < span.value.end!;
    if (!limit) return true;
    return /\b(?:before|till) $/i.test(limit.before) || /^ tak/i.test(limit.after)
      ? start < limit.value.start
      : start >= limit.value.start;
  }
  return (whos.length > 0 ? whos : [undefined]).flatMap((who) => {
    const each = (dates.length > 0 ? dates : [undefined]).flatMap((date) =>
      starts.map((start) => ({ who, date, start })),
    );
    const found = each.map((wanted) => ({ wanted, ...classesFor(one, wanted) }));
    // "No DAA from Monday to Friday" names days without it, too.
    const hasAny = found.some(({ fitting }) => fitting.length > 0);
    return found.flatMap(({ wanted, isSure, ...all }): Proposal[] => {
      const fitting = all.fitting.filter(isWithinLimit);
      if (fitting.length === 0 && (isOffAlready(one, wanted) || hasAny)) return [];
      const isKnown =
        who !== undefined ||
        wanted.start !== undefined ||
        (limit ?? span) !== undefined ||
        (isEvery && namesOnlyAType(text));
      const isAll =
        (isEvery && whos.length + typesIn(text).length > 0) || limit || span || typesIn(text).length > 1;
      const isOnly = fitting.length === 1 && (isKnown || namesOnlyAType(text));
      if (isSure && (isOnly || (isKnown && isAll && fitting.length > 0)))
        return fitting.map((held) => ({ kind: "cancel", held }));
      return [{ kind: "cancel", ...asking(one, fitting, wanted) }];
    });
  });
}

function holidays(one: Case): Proposal[] {
  const dates = datesIn(named(one, "date"));
  if (dates.length === 0 || dates.includes("")) return [{ kind: "holiday", date: "" }];
  const till =
    named(one, "date").length === 1 && pattern`\b(?:till|until) ${DATE}|${DATE} tak`.test(one.text);
  if (till) return [{ kind: "holiday", date: "", until: dates[0] }];
  const stretches: Proposal[] = [];
  for (const date of dates.sort()) {
    const last = stretches.at(-1);
    if (last && addDays(last.until ?? last.date!, 1) === date) last.until = date;
    else stretches.push({ kind: "holiday", date });
  }
  const isOpen = (date: string) => !whyNoClasses(one.term.dates, date);
  return stretches.filter(
    ({ date = "", until = date }) =>
      eachDate(date, until).some(isOpen) || !isOffAlready(one, { who: undefined, date }),
  );
}

/** What follows "instead of" or "from", or comes before an arrow, is how it was. */
const isOld = ({ before, after }: Found<Kind>) =>
  pattern`\b(?:instead of|in place of|rather than|not(?: at| in| on)?) (?:(?:${DATE}|${TIME}|${ROOM}|at|in|on|the)[ ,]*)*$`.test(
    before,
  ) ||
  /^ ?(?:=>|nahi\b)/i.test(after) ||
  (/\bfrom $/i.test(before) && pattern`^[ ,]*(?:(?:${DATE}|${TIME}|${ROOM}|at|in)[ ,]*)*to\b`.test(after));

/** What directly follows "to" or an arrow is how it will be. */
const isNew = ({ before }: Found<Kind>) =>
  /(?:\bto|=>|\btill|\bab|\bmoved (?:for|on)|\bnow (?:be )?(?:held )?(?:on|at)) (?:the |this |on )?$/i.test(
    before,
  );

/** Of two, the first is how it was, unless the words say otherwise. */
function oldAndNew<Of extends Kind>(found: Found<Of>[]): [Found<Of> | undefined, Found<Of> | undefined] {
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

function moves(one: Case): Proposal[] {
  const { marks, text, intent } = one;
  const whos = whoIn(one);
  const [oldDate, newDate] = oldAndNew(named(one, "date"));
  const [oldTime, newTime] = oldAndNew(marks.find("time", text));
  const [, newRoom] = oldAndNew(
    named(one, "room").filter(({ before }) => marks.find("room", text).length > 0 || MOVED.test(before)),
  );
  const isOfClass = whos.length > 0 || /\b(?:class|lecture|lab|tutorial)/i.test(text);
  if (!isOfClass && !(intent === "move" && (newRoom ?? newTime))) return [];
  if (
    intent === "held" &&
    /\b(?:was|were|tha|thi|gaya|lost|left|found|cabin|office|meet|collect)\b/i.test(text)
  )
    return [];

  return (whos.length > 0 ? whos : [undefined]).flatMap((who): Proposal[] => {
    const isOnlyNew = !oldDate && newDate !== undefined && isNew(newDate);
    const from = oldDate?.value ?? (isOnlyNew ? undefined : newDate?.value);
    const at = (start?: string) => classesFor(one, { who, date: from, start });
    let [start, time] = [oldTime?.value.start, newTime?.value];
    const { value: only } = (!oldTime && newTime) || {};
    if (only && newTime && !isNew(newTime) && at(only.start).fitting.length > 0) {
      // The one time that is named is the class's own: "the 10 am class is in G5", or "moved from 10 to 2".
      const isFromTo = only.mayBeMove && intent === "move" && !oldDate && !newRoom;
      const isBesideNewDate = oldDate !== undefined && pattern`${DATE}.*${DATE}`.test(newTime.before);
      if (!isBesideNewDate) [start, time] = [only.start, isFromTo ? { start: only.end! } : undefined];
    }
    const wanted = { who, date: from, start };
    const { fitting, isSure } = at(start);
    // "DAA Friday 2pm" may as well be an extra class.
    const isBare =
      intent === "held" && time !== undefined && !/\b(?:will|is|at|hog[aie]|hai|from)\b/i.test(text);
    const held =
      isSure && fitting.length === 1 && (who ?? start ?? namesOnlyAType(text)) && !isBare
        ? fitting[0]!
        : null;
    const date = oldDate || isOnlyNew || !held ? newDate?.value : undefined;
    const isOtherDay = date !== undefined && (oldDate !== undefined || isOnlyNew) && date !== held?.date;
    const room = newRoom?.value;
    const isAsUsual =
      !isOtherDay &&
      (!time || time.start === held?.start) &&
      (!room || room === held?.room?.replace(/[ -]/g, ""));
    if (intent === "held" && (isAsUsual || (!who && !held && !room))) return [];
    if (held && isAsUsual && (room ?? time)) {
      one.remarks.push(`${held.name} is there already.`);
      return [];
    }
    // "11-12" is a lecture's usual 50 minutes.
    const isUsualLength =
      held && time?.end && Math.abs(lengthOf({ start: time.start, end: time.end }) - lengthOf(held)) <= 10;
    const keepsTime = !isOtherDay || /\bsame (?:time|slot|timing)/i.test(text);
    return [
      {
        kind: "move",
        ...(held ? { held } : asking(one, fitting, wanted)),
        date: isAsUsual && !room && !time ? "" : date,
        start: time?.start ?? (keepsTime ? undefined : ""),
        end: isUsualLength || !time?.end || time.end <= time.start ? undefined : time.end,
        room,
      },
    ];
  });
}

/** The subject's class of the type that is named, or else its lecture. Null where it may be several subjects. */
function likeOf(who: readonly ClassEntry[] | undefined, types: EntryType[]): ClassEntry | null {
  const weekly = (who ?? []).filter(isWeeklyClass);
  const ofType = [...types, ..."LTP"]
    .map((type) => weekly.filter((entry) => entry.type === type))
    .find(({ length }) => length > 0);
  return ofType && new Set(ofType.map(topicOf)).size === 1 ? ofType[0]! : null;
}

/** For each subject and date: an extra class, or an exam. */
function sittings(one: Case, kind: "extra" | "exam"): Proposal[] {
  const { marks, text, context, term, sent } = one;
  const whos = whoIn(one);
  const isMoved = MOVED.test(text);
  const all = named(one, "date");
  // In "Monday's lost lecture is made up on Friday", only Friday has a class.
  const meant = all.filter(
    ({ before, after }) => !/^'s|^ (?:k[ai]|wal[aie]) /i.test(after) && !/\bof $/i.test(before),
  );
  const found = meant.length > 0 ? meant : all;
  const dates = isMoved ? [oldAndNew(all)[1]?.value ?? ""] : [...new Set(found.map(({ value }) => value))];
  const ownTimes = marks.find("time", text);
  const times =
    ownTimes.length > 0 || pattern`${SUBJECT}`.test(context) ? ownTimes : marks.find("time", context);
  const room = marks.values("room", text).at(-1);
  const types = typesIn(/\bviva\b/i.test(text) ? `${text} lab` : text);
  const atNext = NEXT_CLASS.test(text);
  if (
    kind === "exam" &&
    /\b(?:(?<!\d )marks|results?|solutions?|answer|copies|syllabus (?:is|for)|was|tha|thi)\b/i.test(text) &&
    times.length === 0
  )
    return [];
  if (whos.length + dates.length + times.length === 0 || (kind === "exam" && dates.length === 0 && !atNext))
    return [];

  return (whos.length > 0 ? whos : [undefined]).flatMap((who) =>
    (dates.length > 0 ? dates : [undefined]).map((given, at): Proposal => {
      const like = likeOf(who, types);
      const time = (dates.length === times.length ? times[at] : isMoved ? oldAndNew(times)[1] : times[0])
        ?.value;
      const next = { type: like?.origin.type ?? "L", after: sent.time };
      const inClass =
        kind === "exam" && like && !time && (types.length > 0 || /\bclass\b/i.test(text))
          ? given === undefined
            ? classOfTask(
                { subjectId: like.origin.subjectId, date: sent.date, next },
                term.entries,
                term.dates,
              )
            : classesFor(one, { who: [like], date: given }).fitting.find(({ date }) => date === given)
          : undefined;
      const word =
        kind === "exam" ? /\b(?:quiz|viva|test|evaluation)\b/i.exec(`${text} ${context}`)?.[0] : undefined;
      return {
        kind,
        like,
        date: given ?? inClass?.date ?? "",
        start: time?.start ?? inClass?.start ?? "",
        end: time?.end && time.start < time.end ? time.end : undefined,
        room,
        text: word && capitalised(word.toLowerCase()),
      };
    }),
  );
}

const capitalised = (text: string) => text.replace(/^./u, (first) => first.toUpperCase());

/** Words around a task's name that are no part of it. */
const NOT_IN_A_TITLE =
  /\b(?:submi\w+|deadlines?|due|last|date|next|class|lecture|complete|prepare|bring|finish|dear|students?|guys|please|pls|kindly|everyone|all|wants?|said|your|the|an?|is|are|has|have|be|been|to|of|by|on|in|at|for|before|till|and|it|k[aieo]|kab|tak|hai|h|hog[ai]|me|check|dena|karna|karni|jama|se|sir|ma'am|reminder|note|extended|moved)\b/gi;

function titleOf(text: string): string {
  const phrases = text
    .replace(everywhere(NEXT_CLASS), "|")
    .replace(NOT_IN_A_TITLE, "|")
    .split(/[^\p{L}\p{N} -]| - /u)
    .map((phrase) => phrase.replace(/^[ -]+|[ -]+$/g, ""))
    .filter((phrase) => /\p{L}{3}/u.test(phrase));
  const phrase = phrases.find((each) => WORK.test(each)) ?? phrases[0] ?? "";
  return capitalised(phrase.slice(0, 80));
}

function tasks(one: Case): Proposal[] {
  const { marks, text, sent } = one;
  const whos = whoIn(one);
  const dates = named(one, "date");
  const isDue = ({ before, after }: Found<"date">) =>
    /\b(?:by|before|till|due(?: on)?|to|is|deadline)[ :-]*$/i.test(before) || /^ tak/i.test(after);
  const due = dates.findLast(isDue) ?? dates.at(-1);
  const atNext = due && isDue(due) ? null : NEXT_CLASS.exec(text);
  if (!due && !atNext && (whos.length === 0 || !WORK.test(text))) return [];
  const by = marks.values("time", text)[0];
  const title = titleOf(text) || "Assignment";
  return (whos.length > 0 ? whos : [undefined]).map((who): Proposal => {
    const nextTypes = typesIn(atNext?.[0] ?? "");
    const like = likeOf(who, [...nextTypes, ...typesIn(text)]);
    const type = like?.origin.type ?? nextTypes[0] ?? "L";
    const task = {
      kind: "task" as const,
      like,
      text: by ? `${title}, by ${formatTime(by.start, 12)}` : title,
    };
    if (!atNext) return { ...task, date: due?.value ?? "" };
    // "Next tutorial", of a subject that has none, is asked.
    return nextTypes.every((each) => each === type)
      ? { ...task, date: sent.date, next: { type: type as "L", after: sent.time } }
      : { ...task, date: "" };
  });
}

function proposalsOf(one: Case): Proposal[] {
  switch (one.intent) {
    case "stays":
      return [];
    case "cancel":
      return cancellations(one);
    case "holiday":
      return holidays(one);
    case "move":
    case "held":
      return moves(one);
    case "task":
      return tasks(one);
    default:
      return sittings(one, one.intent);
  }
}

/** Throws, with a message for the student, on one that is too long. */
export function readMessage(message: string, term: MyTerm, batch: string | null, now: Moment): Reading {
  if (message.length > LONGEST_MESSAGE)
    throw new Error(
      `This is over ${LONGEST_MESSAGE.toLocaleString("en-IN")} characters. Paste only the lines that change something.`,
    );
  const marks = new Marks();
  const classes = term.entries.filter(
    (entry): entry is ClassEntry => isWeeklyClass(entry) && (entry.until ?? now.date) >= now.date,
  );
  const { statements, notForMe } = statementsOf(sentencesOf(message, now), marks, { classes, batch });
  const remarks = notForMe.map((said) => `For another batch: “${said}”`);
  const proposals = statements.flatMap((statement) => {
    const said = [...new Set(statement.said)].join(" ");
    return proposalsOf({ ...statement, marks, term, remarks }).map((proposal) => ({ ...proposal, said }));
  });
  // A student who sees three changes would not notice that the fourth is missing.
  const subjectsOf = ({ held, like, choices = [] }: Proposal) =>
    (held ?? like) ? [held ?? like!] : choices.slice(0, 1);
  const changed = proposals.flatMap(subjectsOf).map(({ origin }) => origin.subjectId);
  const untouched = marks
    .all("subject")
    .filter((some) => !some.some(({ origin }) => changed.includes(origin.subjectId)));
  if (changed.length > 0 && untouched.length > 0)
    remarks.push(`No change for ${[...new Set(untouched.map(([first]) => first!.shortName))].join(", ")}.`);
  // Of two messages about one class, the later holds.
  const isOverruled = ({ held }: Proposal, at: number) =>
    held && proposals.slice(at + 1).some((later) => later.held?.id === held.id);
  return {
    proposals: proposals.filter((each, at) => !isOverruled(each, at)),
    remarks: [...new Set(remarks)],
  };
}
