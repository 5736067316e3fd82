import { parseIfValid } from "@/lib/common/format";
import { timeSchema, toTime } from "@/lib/model/time";

/** No exam starts before this hour, so an earlier one without AM or PM is in the afternoon. */
const FIRST_HOUR = 8;

export function parseTime(text: string): string | undefined {
  const [, hours, minutes = "0", half] =
    /^(\d\d?)(?:[.:]([0-5]\d))? ?(?:([ap])\.?m\.?|noon)?$/i.exec(text.trim()) ?? [];
  if (hours === undefined) return undefined;
  const hour = Number(hours);
  const afternoon = half ? half.toLowerCase() === "p" : hour < FIRST_HOUR;
  const hour24 = hour < 12 && afternoon ? hour + 12 : hour === 12 && half && !afternoon ? 0 : hour;
  return parseIfValid(timeSchema, toTime(hour24 * 60 + Number(minutes)));
}

export interface Sitting {
  start: string;
  end: string | null;
}

export interface FoundTime extends Sitting {
  index: number;
  length: number;
}

const CLOCK = [
  String.raw`(\d\d?)`, // 10
  String.raw`(?: ?[.:] ?(\d\d)(?::\d\d(?:\.\d+)?)?|(\d\d))?`, // .30, :30:00, or the 30 of 1030 hrs
  String.raw`(?:\s?([ap]\.? ?m\b\.?|noon\b|h(?:ou)?rs?\b\.?))?`, // AM, p.m., noon, hrs
].join("");
const TIMES = new RegExp(
  String.raw`(?<![\w/]|\d[.:])${CLOCK}(?:\s?(?:[-–—‐−]|to|till)\s?${CLOCK})?(?![\w/]|[.:]\d)`,
  "gi",
);

type Clock = (string | undefined)[];

function timeOf([hours, minutes, runOn, unit = ""]: Clock): string | undefined {
  const half = /^[ap]/i.test(unit) ? `${unit[0]}m` : "";
  return hours && parseTime(`${hours}:${minutes ?? runOn ?? "00"}${half}`);
}

/** "2 hrs" is a length, and a bare "10" or "1030" is any number. */
const isSurelyTime = ([, minutes, runOn, unit = ""]: Clock): boolean =>
  Boolean(minutes || /^[apn]/i.test(unit) || (runOn && unit));

/** Times and spans of time. With `bare`, as under the heading "Time", 10-12 is one too. */
export function findTimes(text: string, bare = false): FoundTime[] {
  return [...text.matchAll(TIMES)].flatMap((match) => {
    let [from, to]: [Clock, Clock] = [match.slice(1, 5), match.slice(5, 9)];
    // The 1 of "Shift 1 - 10:00 AM".
    if (
      to[0] &&
      !isSurelyTime(from) &&
      /(?:shift|session|slot|sitting)\W*$/i.test(text.slice(0, match.index))
    )
      [from, to] = [to, []];
    const isBareSpan = bare && (to[0] || /^(?:[89]|1\d)(?:[03]0)?$/.test(text));
    const [start, end] = [timeOf(from), timeOf(to)];
    if (!start || !(isSurelyTime(from) || isSurelyTime(to) || isBareSpan)) return [];
    return { start, end: end && end > start ? end : null, index: match.index, length: match[0].length };
  });
}

const SESSIONS: [RegExp, string][] = [
  [/\b(?:[Mm]orning|MORNING|[Ff]orenoon|FORENOON|F\.?N)\b/, "morning"],
  [/\b(?:[Aa]fternoon|AFTERNOON|A\.?N)\b/, "afternoon"],
  [/\bevening\b/i, "evening"],
];
const NUMBERED = /\b(?:shift|session|slot|sitting)[ -]*(I{1,3}|[1-4A-D])\b/i;

/** The named sitting in a text, such as "FN" or "Shift II", in one spelling. */
export function sessionIn(text: string): string | undefined {
  const number = NUMBERED.exec(text)?.[1]?.toUpperCase();
  if (number) return number.startsWith("I") ? String(number.length) : number;
  return SESSIONS.find(([pattern]) => pattern.test(text))?.[1];
}

/** Whether a cell names a sitting and nothing else. */
export const isSession = (text: string): boolean =>
  /^\W*(?:(?:morning|forenoon|afternoon|evening|[FA]\.?N|shift|session|slot|sitting|I{1,3}|[1-4A-D])\b\W*){1,4}$/i.test(
    text,
  ) && sessionIn(text) !== undefined;
