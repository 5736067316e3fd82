// Finds times and dates. chrono reads the dates. Times are read here, since "at 3" on a campus is in the afternoon.
import { Chrono, GB, type ParsingResult } from "chrono-node/en";
import { addDays, eachDate, dayOfMonth, startOfWeek, weekdayOf, type Moment } from "@/lib/model/date";
import { DAYS, toTime } from "@/lib/model/time";
import { DATE, everywhere, ITS_TIMETABLE, pattern, type Marks } from "./marks";

const MONTH =
  "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\\b";
const ORDINAL = "(?:st|nd|rd|th)";
const CLOCK = String.raw`(\d{1,2})(?:[:.] ?([0-5]\d))?(?: ?([ap])\.?m\b\.?)?`;
/** No part of a date, a code or a count. */
const STARTS = String.raw`(?<![\w/.]|\d[:-]|\b${MONTH} (?=\d\d?(?![\d:.]| ?(?:[ap]\.?m|baje))))`;
const ENDS = String.raw`(?![\w/]|[.:-]\d|[ -]?${MONTH}| (?:marks?|days?|weeks?|hours?|min|questions|pages|tareekh|tarikh))`;
/** "Assignment 2 at 3" has one time. */
const NUMBERED = /\b(?:assignment|quiz|test|sheet|unit|chapter|experiment|exp|module|no)[ .-]*$/i;

const RANGE = everywhere(pattern`${STARTS}${CLOCK}(?: baje)? ?(-|to|till|se) ?${CLOCK}( baje)?${ENDS}`);
const SINGLE = everywhere(pattern`${STARTS}${CLOCK}( ?baje)?${ENDS}`);
/** Beside these, a bare number is an hour. */
const BEFORE_AN_HOUR = /(?:\b(?:at|from|to|of|after|before|till|by|not|time:?)|=>) ?$/i;
const AFTER_AN_HOUR = /^ ?(?:=>|instead|wal[aie]\b|pe\b|se\b|nahi\b|not \d)/i;

/** Classes are between 8 in the morning and 7 in the evening, unless it says otherwise. */
function minutesOf(hour: string, minute = "0", half?: string): number {
  const isAfternoon = half ? half.toLowerCase() === "p" : Number(hour) < 8 || Number(hour) >= 12;
  return ((Number(hour) % 12) + (isAfternoon || Number(hour) > 12 ? 12 : 0)) * 60 + Number(minute);
}

export function markTimes(text: string, marks: Marks): string {
  const said = /\bevening\b/i.test(text) ? "p" : undefined;
  return text
    .replace(/\b(?:12 ?)?noon\b/gi, "12 pm")
    .replace(/\bbetween (\d[\d:. apm]*) and (?=\d)/gi, "$1-")
    .replace(/\b([01]\d)([0-5]\d)(?=(?: ?- ?\d{4})? ?hrs)/gi, "$1:$2")
    .replace(RANGE, (all, hour, minute, half, joiner, lastHour, lastMinute, lastHalf, _baje, at, whole) => {
      // "10-02" is a date.
      const isDate = joiner === "-" && !minute && !half && /^0\d$/.test(lastHour) && !lastMinute && !lastHalf;
      if (isDate || hour > 23 || lastHour > 23 || NUMBERED.test(whole.slice(0, at))) return all;
      const end = minutesOf(lastHour, lastMinute, lastHalf ?? said);
      const late = minutesOf(hour, minute, half ?? lastHalf ?? said);
      const start = half || (late < end && end - late <= 240) ? late : minutesOf(hour, minute);
      if (joiner === "-" && start >= end) return all;
      return marks.add("time", { start: toTime(start), end: toTime(end), mayBeMove: joiner !== "-" });
    })
    .replace(SINGLE, (all, hour, minute, half, baje, at, whole: string) => {
      const [before, after] = [whole.slice(0, at), whole.slice(at + all.length)];
      const hasCue = BEFORE_AN_HOUR.test(before) || AFTER_AN_HOUR.test(after);
      // "10.02" is a date, and "10.30" a time.
      const isClock = minute && (all.includes(":") || minute === "00" || minute > 12);
      const isTime = half || baje || isClock || (hasCue && !minute && !NUMBERED.test(before));
      return isTime && hour <= 23
        ? marks.add("time", { start: toTime(minutesOf(hour, minute, half ?? said)) })
        : all;
    });
}

// Without its refiners, which would join "from Monday to Friday" into one stretch. In a move those are two dates.
const dayFirst = new Chrono({ parsers: GB.parsers, refiners: [] });

/** After it, today's classes are over, and "on Monday" said on a Monday means the next. */
export const DAY_ENDS = "17:00";

/** Today, or tomorrow once today's classes are over. */
export const firstDayLeft = ({ date, time }: Moment): string => addDays(date, Number(time >= DAY_ENDS));

/** A date that is only an end: "till Friday", "Friday tak". */
export const UNTIL_DATE = pattern`\b(?:till|until) ${DATE}|${DATE} tak`;

const isoOf = (part: ParsingResult["start"]) =>
  [part.get("year"), part.get("month"), part.get("day")]
    .map((each) => String(each).padStart(2, "0"))
    .join("-");

/** "Next Friday" on a Tuesday is this Friday to some, and the one after it to others. */
function weekdayDate(index: number, words: string, sent: Moment): string {
  const day = DAYS[(index + 6) % 7]!;
  const first = firstDayLeft(sent);
  const coming = eachDate(first, addDays(first, 6)).find((date) => weekdayOf(date) === day)!;
  const ofNextWeek = addDays(startOfWeek(sent.date), 7 + DAYS.indexOf(day));
  if (/\b(?:last|past)\b/i.test(words)) return addDays(coming, -7);
  if (!/\bnext\b/i.test(words)) return coming;
  return /\bweek\b/i.test(words) || coming === ofNextWeek || coming === sent.date ? ofNextWeek : "";
}

/** The next day of a month that has this number: "on the 24th". */
const nextWithNumber = (day: number, { date }: Moment) =>
  eachDate(date, addDays(date, 61)).find((each) => dayOfMonth(each) === day) ?? "";

function spelledOut(text: string): string {
  const day = String.raw`\d{1,2}${ORDINAL}?`;
  return text
    .replace(/(?<![\w/.-])(\d{1,2}) ?(?:tareekh|tarikh|tarik|(?= ko\b)|(?<=[123]\d)(?= tak\b))/gi, "$1th")
    .replace(/\b(\w+ (?:weeks?|days)) from (?:today|now)/gi, "in $1")
    .replace(/\b(?:the )?day after(?: tomorrow)?\b/gi, "in 2 days")
    .replace(/\bnext week,? (?:on )?((?:mon|tue|wed|thu|fri|sat|sun)\w*)/gi, "$1 next week")
    .replace(everywhere(pattern`(?<!\d${ORDINAL}? (?:of )?)\b(${MONTH}) (${day})\b`), "$2 $1")
    .replace(/(?<![\d/.-])(\d{1,2})[-.](0\d|1[0-2])(?![\d/-]|\.\d)/g, "$1/$2")
    .replace(
      everywhere(pattern`(?<![\w/])((?:${day} ?(?:,|and|to|-|se) ?)+)(${day} (${MONTH}))`),
      (_all, first: string, last, month) => first.replace(everywhere(pattern`${day}`), `$& ${month} `) + last,
    );
}

export function markDates(written: string, marks: Marks, sent: Moment): string {
  const text = spelledOut(written);
  const weekdays = new Map<string, number>();
  const add = (date: string) => marks.add("date", date);

  function marksOf({ start, end, text: words }: ParsingResult): string | null {
    const weekday =
      start.isCertain("weekday") && !start.isCertain("day") && !/week(?:end|day)/i.test(words)
        ? start.get("weekday")
        : null;
    if (weekday !== null) {
      const mark = add(weekdayDate(weekday, words, sent));
      weekdays.set(mark, weekday);
      return (/^[,( ]*(?:on )?/i.exec(words)?.[0] ?? "") + mark + (/[,) ]*$/.exec(words)?.[0] ?? "");
    }
    if (/^next week$/i.test(words.trim())) return add("");
    const isDay = /^(?:today|tomorrow|yesterday|(?:with)?in \w+ (?:days?|weeks?))$/i.test(words.trim());
    const isWritten =
      start.isCertain("day") && start.isCertain("month") && pattern`\d[/.-]\d|${MONTH}`.test(words);
    if (!isDay && !isWritten) return null;
    return `${/^on /i.test(words) ? "on " : ""}${add(isoOf(start))}${end ? ` to ${add(isoOf(end))}` : ""}`;
  }

  // A Date in the device's own zone, since chrono gives its parts in that zone too.
  const results = dayFirst
    .parse(text, new Date(`${sent.date}T12:00`))
    .sort((a, b) => a.index - b.index || b.text.length - a.text.length) as ParsingResult[];
  let [marked, done] = ["", 0];
  for (const result of results) {
    const found = result.index >= done && marksOf(result);
    if (!found) continue;
    marked += text.slice(done, result.index) + found;
    done = result.index + result.text.length;
  }
  return (marked + text.slice(done))
    .replace(
      everywhere(
        pattern`\b(\d{1,2})${ORDINAL}\b(?! (?:sem|year|floor|lecture|class|lab|half|unit|assignment|quiz))`,
      ),
      (_all, day) => add(nextWithNumber(Number(day), sent)),
    )
    .replace(
      everywhere(pattern`(${DATE})(?:'s)?[ ,(-]*(?:i\.e\.? |the |on )?(${DATE})(?!${ITS_TIMETABLE})\)?`),
      (all, a, b) => {
        // "Monday, 2 Feb" is one date, and none if that is no Monday. "Mon, Tue" is two.
        const [first = "", second = ""] = marks.values("date", a + b);
        if (weekdays.has(a) === weekdays.has(b)) return first === second ? a : all;
        const [weekday, date] = weekdays.has(a) ? [weekdays.get(a), second] : [weekdays.get(b), first];
        return add(date && new Date(date).getUTCDay() === weekday ? date : "");
      },
    );
}
