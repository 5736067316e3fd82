// Statements that add something: a holiday, a day with another's timetable, an extra class, an exam or a task.
import { addDays, eachDate, weekdayOf } from "@/lib/model/date";
import { formatTime } from "@/lib/model/time";
import { classOfTask } from "@/lib/schedule/calendar/tasks";
import { whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import type { Proposal } from "../proposal";
import { NEXT_CLASS, WORK } from "./intents";
import { DATE, everywhere, has, ITS_TIMETABLE, pattern, SUBJECT, TIME, type Found } from "./marks";
import {
  classesFor,
  datesIn,
  isOffAlready,
  likeOf,
  named,
  oldAndNew,
  typesIn,
  whoIn,
  type Case,
} from "./which-class";
import { UNTIL_DATE } from "./when";

export function holidays(one: Case): Proposal[] {
  const dates = datesIn(named(one, "date"));
  if (dates.length === 0 || dates.includes("")) return [{ kind: "holiday", date: "" }];
  const till = named(one, "date").length === 1 && UNTIL_DATE.test(one.text);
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

/** "Saturday follows Monday's timetable". */
export function swappedDays({ marks, text, context }: Case): Proposal[] {
  const all = marks.find("date", text);
  const lent = all.findLast(
    ({ before, after }) => pattern`^${ITS_TIMETABLE}`.test(after) || /(?:table|schedule) of $/i.test(before),
  );
  const follows = lent?.value ? weekdayOf(lent.value) : undefined;
  const others = all.filter((each) => each !== lent);
  const dates = datesIn(others.length > 0 ? others : marks.find("date", context).slice(-1));
  // "Monday is off, so Saturday follows Monday's timetable" names Monday too.
  const swapped = dates.filter((date) => !date || weekdayOf(date) !== follows);
  if (follows === "Sunday" || (dates.length > 0 && swapped.length === 0)) return [];
  return [{ kind: "follows", date: swapped.length === 1 ? swapped[0] : "", follows }];
}

/** For each subject and date: an extra class, or an exam. */
export function sittings(one: Case, kind: "extra" | "exam"): Proposal[] {
  const { marks, text, context, term, sent } = one;
  const whos = whoIn(one);
  const isMoved = /\b(?:moved|instead)\b/i.test(text);
  const all = named(one, "date");
  // In "Monday's lost lecture is made up on Friday", only Friday has a class.
  const meant = all.filter(
    ({ before, after }) => !/^'s|^ (?:k[ai]|wal[aie]) /i.test(after) && !/\bof $/i.test(before),
  );
  const found = meant.length > 0 ? meant : all;
  // Several count only as a list: "on Saturday and Sunday".
  const listed = found.filter(
    ({ after }, at) => at === found.length - 1 || pattern`^[^:]{0,24}?(?:,|and)(?: on)? ${DATE}`.test(after),
  );
  const dates = isMoved ? [oldAndNew(all)[1]?.value ?? ""] : [...new Set(listed.map(({ value }) => value))];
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
  // "A make-up class will be announced", after a cancellation, is not on the cancelled day.
  if (
    kind === "extra" &&
    !has(`${DATE}|${TIME}`, text) &&
    /\b(?:later|separately|notified|announced|baad)\b/i.test(text)
  )
    return [];
  if (whos.length + dates.length + times.length === 0 || (kind === "exam" && dates.length === 0 && !atNext))
    return [];

  return (whos.length > 0 ? whos : [undefined]).flatMap((who) =>
    (dates.length > 0 ? dates : [undefined]).map((given, at): Proposal => {
      const like = likeOf(who, types);
      const time = (
        dates.length === times.length
          ? times[at]
          : isMoved
            ? oldAndNew(times)[1]
            : (times.find(({ value }) => value.end) ?? times[0])
      )?.value;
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

export function tasks(one: Case): Proposal[] {
  const { marks, text, sent } = one;
  const whos = whoIn(one);
  const dates = named(one, "date");
  const isDue = ({ before, after }: Found<"date">) =>
    /\b(?:by|before|till|due(?: on)?|to|is|deadline)[ :-]*$/i.test(before) || /^ tak/i.test(after);
  const due = dates.findLast(isDue) ?? dates.at(-1);
  const atNext = due && isDue(due) ? null : NEXT_CLASS.exec(text);
  if (!due && !atNext && (whos.length === 0 || !WORK.test(text))) return [];
  // The teacher shows these.
  if (/\b(?:marks|copies|results?|answer \w+) (?:will be|are) shown/i.test(text)) return [];
  const by = marks.values("time", text)[0];
  const title = titleOf(text) || "Assignment";
  return (whos.length > 0 ? whos : [undefined]).map((who): Proposal => {
    const nextTypes = typesIn(atNext?.[0] ?? "");
    const like = likeOf(who, [...nextTypes, ...typesIn(text)]);
    const type = like?.origin.type ?? "L";
    const task = {
      kind: "task" as const,
      like,
      text: by ? `${title}, by ${formatTime(by.start, 12)}` : title,
    };
    if (!atNext) return { ...task, date: due?.value ?? "" };
    // "Next tutorial", of a subject that has none, is asked.
    return nextTypes.every((each) => each === type)
      ? { ...task, date: sent.date, next: { type: type, after: sent.time } }
      : { ...task, date: "" };
  });
}
