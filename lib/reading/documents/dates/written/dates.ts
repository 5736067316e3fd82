import { DAYS, type Day } from "@/lib/model/time";
import { MONTHS } from "@/lib/model/date";

/** A date as it is spelled, which may be no real day. */
export interface WrittenDate {
  day: number;
  month: number;
  year: number | null;
  /** Day and month are both numbers, so they could be the other way round. */
  numeric: boolean;
  weekday: Day | null;
}

/** One day or a range, and its place in the text. */
export interface FoundDates {
  text: string;
  index: number;
  end: number;
  from: WrittenDate;
  to: WrittenDate;
}

export const MONTH = String.raw`(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])`;
const WEEKDAY = String.raw`(?<![a-z])(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?)(?![a-z])\.?`;
const NTH = String.raw`(?:\s?(?:st|nd|rd|th)(?![a-z]))?`;
/** For the end of a character class. */
const DASH = "–—‐‑−-";
const GAP = String.raw`[\s,./${DASH}]{0,3}`;
const MARK = String.raw`\s?[./${DASH}]\s?`;
/** Two digits are a year unless they start a time, another date or a list's next item. */
const YEAR = String.raw`(?:${GAP}['’]?(?<year>(?:19|20)\d\d(?!\d)|[2-9]\d(?!\w|[:.]\d|[.)] \p{L}|${NTH}${GAP}${MONTH})))?`;

/** In "1 May Day" and "1 May 11, 2026", the 1 is the row's number. */
const NOT_NUMBERED = String.raw`(?! day\b| \d\d?${NTH},? 20\d\d)`;

const SPELLINGS = [
  String.raw`(?<year>20\d\d)[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?!\d)(?:T(?=\d))?`, // 2026-05-11
  String.raw`(?<day>\d\d?)(?<mark>[./${DASH}])\s?(?<month>\d\d?)\k<mark>(?<year>\d\d)(?![\d:]|\.\d|\s?[ap]\.?m\b)`, // 11/05/26
  String.raw`(?<day>\d\d?)${MARK}(?<month>\d\d?)${MARK}(?<year>(?:19|20)\d\d)(?!\d)`, // 11-05-2026
  String.raw`(?<day>\d\d?)${NTH}(?: of)?(?!\.\s)${GAP}(?<month>${MONTH})${NOT_NUMBERED}${YEAR}`, // 11th May, 2026
  String.raw`(?<month>${MONTH})[\s./-]{0,2}(?<day>\d\d?)(?![\d:]|\.\d\d\b)${NTH}(?:\s?(?:[${DASH}]|to)\s?(?<last>\d\d?)${NTH}(?=,?\s20\d\d|$))?${YEAR}`, // May 11-13, 2026
].map((spelling) => new RegExp(String.raw`(?<![\p{L}\d]|\d:)${spelling}`, "giu"));

const ONLY_WEEKDAY = new RegExp(String.raw`^\(?${WEEKDAY}\)?$`, "i");
const WEEKDAY_BEFORE = new RegExp(String.raw`\(?(${WEEKDAY})\)?[\s,/${DASH}]{0,3}(?:the )?\(?$`, "i");
const WEEKDAY_AFTER = new RegExp(String.raw`^[\s,/${DASH}]{0,3}\(?\s?(${WEEKDAY})\s?\)?`, "i");
/** The "(Mon-Tue)" of a range. */
const WEEKDAYS_AFTER = new RegExp(
  String.raw`^\s?\(${WEEKDAY}(?:\s?(?:[,&${DASH}]|to|and)\s?${WEEKDAY})+\)`,
  "i",
);
const UNTIL = String.raw`\s?(?:[${DASH}]{1,2}|to|till|until|up ?to)\s?`;
const BETWEEN = new RegExp(`^${UNTIL}$`, "i");
/** The "02 - " of "02 - 07 Sept", or the "3 & " of "3 & 4 March". */
const DAY_BEFORE = new RegExp(String.raw`(?<![^\s(,&])(\d\d?)${NTH}(?:${UNTIL}|(\s?(?:&|and|,)\s?))$`, "i");
/** Longer than any of these. */
const NEARBY = 20;

export const monthOf = (name: string): number =>
  MONTHS.findIndex((month) => month.slice(0, 3).toLowerCase() === name.slice(0, 3).toLowerCase()) + 1;

/** The weekday, if the text is one and nothing else. */
export function weekdayNamed(text: string | undefined): Day | null {
  if (!text || !ONLY_WEEKDAY.test(text)) return null;
  const start = text.replace("(", "").slice(0, 3).toLowerCase();
  return DAYS.find((day) => day.toLowerCase().startsWith(start)) ?? null;
}

type Span = Omit<FoundDates, "text">;

function spanOf({ 0: text, index, groups }: RegExpExecArray): Span {
  const { day, month = "", year, last } = groups!;
  const from: WrittenDate = {
    day: Number(day),
    month: Number(month) || monthOf(month),
    year: year ? Number(year.padStart(4, "20")) : null,
    numeric: /^\d/.test(month) && !/^\d{4}/.test(text),
    weekday: null,
  };
  return { index, end: index + text.length, from, to: last ? { ...from, day: Number(last) } : from };
}

/** Of spellings that overlap, the one that starts first is the date. */
function spansIn(text: string): Span[] {
  const all = SPELLINGS.flatMap((spelling) => [...text.matchAll(spelling)].map(spanOf));
  let reached = 0;
  return all
    .sort((a, b) => a.index - b.index || b.end - a.end)
    .filter((span) => span.index >= reached && (reached = span.end));
}

function takeWeekday(span: Span, text: string, start: number): void {
  const several = WEEKDAYS_AFTER.exec(text.slice(span.end, span.end + 2 * NEARBY));
  span.end += several?.[0].length ?? 0;
  if (several) return;
  const before = WEEKDAY_BEFORE.exec(text.slice(Math.max(start, span.index - NEARBY), span.index));
  const after = before ? null : WEEKDAY_AFTER.exec(text.slice(span.end, span.end + NEARBY));
  span.from.weekday = weekdayNamed((before ?? after)?.[1]);
  span.index -= before?.[0].length ?? 0;
  span.end += after?.[0].length ?? 0;
}

/** Days that share the span's month: a range's start, or each day of a list. */
function withDaysBefore(span: Span, text: string, start: number): Span[] {
  const match = DAY_BEFORE.exec(text.slice(Math.max(start, span.index - NEARBY), span.index));
  if (!match || Number(match[1]) >= span.from.day) return [span];
  const from = { ...span.from, day: Number(match[1]), weekday: null };
  const index = span.index - match[0].length;
  return !match[2] || from.day + 1 === span.from.day
    ? withDaysBefore({ ...span, index, from }, text, start)
    : [...withDaysBefore({ index, end: span.index, from, to: from }, text, start), span];
}

/** Every date and range of dates in a text, in order. */
export function findDates(text: string): FoundDates[] {
  if (!/\d/.test(text)) return [];
  const found: Span[] = [];
  for (const span of spansIn(text)) {
    const last = found.at(-1);
    const start = last?.end ?? 0;
    takeWeekday(span, text, start);
    if (last && BETWEEN.test(text.slice(start, span.index)))
      Object.assign(last, { end: span.end, to: span.to });
    else found.push(...withDaysBefore(span, text, start));
  }
  return found.map((span) => ({ ...span, text: text.slice(span.index, span.end).replace(/\s/g, " ") }));
}

/** A spreadsheet counts days from here, and shows the count where a cell has lost its format. */
const DAY_ZERO = Date.UTC(1899, 11, 30);

/** In a column of dates, 46153, 20260511, 11 05 2026 and 11/05 are dates too. */
export function findDatesInColumn(text: string): FoundDates[] {
  const respelled = /^[45]\d{4}(?:\.0+)?$/.test(text)
    ? new Date(DAY_ZERO + Number(text) * 86_400_000).toISOString().slice(0, 10)
    : text.replace(/^(20\d\d)([01]\d)(\d\d)$/, "$1-$2-$3").replace(/^(\d\d?) (\d\d?) (20\d\d)$/, "$1-$2-$3");
  const whole = { text, index: 0, end: text.length };
  if (respelled !== text) return findDates(respelled).map((found) => ({ ...found, ...whole }));
  const [, day, month] = /^(\d\d?)[-/.](\d\d?)$/.exec(text) ?? [];
  const from = { day: Number(day), month: Number(month), year: null, numeric: true, weekday: null };
  return day ? [{ ...whole, from, to: from }] : findDates(text);
}

/** The text around the dates: one piece more than there are dates. */
export function textAround(text: string, found: readonly { index: number; end: number }[]): string[] {
  return [0, ...found.map(({ end }) => end)].map((start, at) => text.slice(start, found[at]?.index));
}
