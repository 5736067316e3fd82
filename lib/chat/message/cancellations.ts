// Statements that call off classes of the timetable: one, several, or those of part of a day.
import { daysBetween, eachDate } from "@/lib/model/date";
import type { HeldClass, Proposal } from "../proposal";
import { AFTERNOON, CLASS, EXCEPT, MORNING, PART_OF_A_DAY } from "./intents";
import { pattern } from "./marks";
import { holidays } from "./new-things";
import {
  asking,
  classesFor,
  datesIn,
  isOffAlready,
  LONGEST_STRETCH_DAYS,
  named,
  namesOnlyAType,
  typesIn,
  weekIn,
  whoIn,
  type Case,
} from "./which-class";
import { firstDayLeft, UNTIL_DATE } from "./when";

const EVERY =
  /\b(?:classes|lectures|labs|tutorials|both|all|any|on leave|leave p[ea]r?|holiday p[ea]r?|absent|unavailable)\b/i;
const SOME = /\b(?:half|lunch|first|last|one of|ek|some|few|two)\b/i;
const ONE_CLASS = /\b(?:class|lecture|lab|tutorial)\b/i;
const FIRST_OR_LAST = pattern`(?<!\bin (?:the )?)\b(?:(first|1st|pehl[ai])|last|aa?khi?ri) (?:class|lecture)\b`;

/** "After 1", "till 11" or "all classes from 2 to 4", as the starts that it takes in. `until` is not one of them. */
function hoursIn({ marks, text }: Case, isEvery: boolean): { from: string; until: string } | undefined {
  const times = marks.find("time", text);
  const limit = times.find(
    ({ before, after }) =>
      /\b(?:after|before|till|from) $/i.test(before) || /^ (?:ke baad|onwards|tak)/i.test(after),
  );
  const { start, end } =
    (limit?.value.end ? limit : times.find(({ value }) => value.end && isEvery))?.value ?? {};
  if (start && end) return { from: start, until: end };
  if (!limit) return undefined;
  return /\b(?:before|till) $/i.test(limit.before) || /^ tak/i.test(limit.after)
    ? { from: "00:00", until: limit.value.start }
    : { from: limit.value.start, until: "24:00" };
}

/** Lunch is at 12 for some years and at 1 for others, so each half takes in noon, and a class at noon is asked. */
function halfIn(text: string): { from: string; until: string } | undefined {
  if (MORNING.test(text) === AFTERNOON.test(text)) return undefined;
  return MORNING.test(text) ? { from: "00:00", until: "13:00" } : { from: "12:00", until: "24:00" };
}

/** "Till Thursday" begins now. */
function daysIn(one: Case): string[] {
  const [{ sent, text }, dates] = [one, datesIn(named(one, "date"))];
  const [last] = dates;
  const first = firstDayLeft(sent);
  const isEnd = dates.length === 1 && UNTIL_DATE.test(text);
  return isEnd && last && first <= last && daysBetween(first, last) <= LONGEST_STRETCH_DAYS
    ? eachDate(first, last)
    : dates;
}

export function cancellations(whole: Case): Proposal[] {
  const [exception] = EXCEPT.exec(whole.text) ?? [];
  const one = { ...whole, text: whole.text.replace(EXCEPT, " ") };
  const { marks, text } = one;
  const whos = whoIn(one);
  const times = marks.values("time", text);
  const half = times.length === 0 ? halfIn(text) : undefined;
  const isOfSomeone = /\b(?:sir|ma'am|my|his|her)\b/i.test(text);
  // "Friday afternoon is off" names no class, and means each.
  const isEvery =
    half || exception
      ? EVERY.test(text) || !ONE_CLASS.test(text)
      : EVERY.test(text) && !SOME.test(text) && !MORNING.test(text) && !AFTERNOON.test(text);
  const isOfAnyClass =
    whos.length + times.length + typesIn(text).length === 0 &&
    !isOfSomeone &&
    !/\bboth\b(?! (?:camp|sec))/i.test(text);
  if (
    isOfAnyClass &&
    /\b(?:classes|all)\b/i.test(text) &&
    !SOME.test(text) &&
    !PART_OF_A_DAY.test(whole.text)
  )
    return holidays(one);

  const dates = daysIn(one);
  const hours = hoursIn(one, isEvery);
  const { from = "00:00", until = "24:00" } = hours ?? half ?? {};
  const starts = hours || times.length === 0 ? [undefined] : times.map(({ start }) => start);
  const isEveryones = isEvery && (half ?? exception) !== undefined && isOfAnyClass;

  function isSpared({ id, date }: HeldClass): boolean {
    if (!exception) return false;
    const spared = { ...one, text: exception, context: "" };
    const [theirs, start] = [whoIn(spared), marks.values("time", exception)[0]?.start];
    const who = theirs.length > 0 ? theirs.flat() : undefined;
    return classesFor(spared, { who, date, start }).fitting.some((held) => held.id === id);
  }

  return (whos.length > 0 ? whos : [undefined]).flatMap((who) => {
    const each = (dates.length > 0 ? dates : [undefined]).flatMap((date) =>
      starts.map((start) => ({ who, date, start })),
    );
    const found = each.map((wanted) => ({ wanted, ...classesFor(one, wanted) }));
    // "No DAA from Monday to Friday" names days without it, too.
    const hasAny = found.some(({ fitting }) => fitting.length > 0);
    return found.flatMap(({ wanted, isSure, ...all }): Proposal[] => {
      const fitting = all.fitting.filter(
        (held) => from <= held.start && held.start < until && !isSpared(held),
      );
      if (fitting.length === 0 && (isOffAlready(one, wanted) || hasAny)) return [];
      const ask = (likely: HeldClass[]): Proposal => ({ kind: "cancel", ...asking(one, likely, wanted) });

      const [ordinal, isFirst] = (wanted.date && !who && !isOfSomeone && FIRST_OR_LAST.exec(text)) || [];
      if (ordinal && fitting.length > 0) {
        // A student may call any class a lecture, so "the first lecture" is unclear on a day that opens with a lab.
        const [ofDay, ofType] = [classesFor({ ...one, text: "" }, wanted).fitting, fitting].map((some) =>
          some.at(isFirst ? 0 : -1)!,
        );
        return [ofDay!.id === ofType!.id ? { kind: "cancel", held: ofType } : ask([ofType!, ofDay!])];
      }

      const isKnown =
        (who ?? wanted.start ?? hours) !== undefined || isEveryones || (isEvery && namesOnlyAType(text));
      const isAll =
        (isEvery && whos.length + typesIn(text).length > 0) ||
        isEveryones ||
        hours ||
        typesIn(text).length > 1 ||
        // "No DAA next week".
        (weekIn(one, wanted.date) && !pattern`${CLASS}`.test(text));
      const isOnly = fitting.length === 1 && (isKnown || namesOnlyAType(text));
      if (!isSure || !(isOnly || (isKnown && isAll && fitting.length > 0))) return [ask(fitting)];
      return fitting.map((held) =>
        half && !who && held.start.startsWith("12") ? ask([held]) : { kind: "cancel", held },
      );
    });
  });
}
