import { createParser, parseAsStringLiteral, useQueryStates } from "nuqs";
import { useNow, useSettings } from "@/context/user-context";
import { parseIfValid } from "@/lib/common/format";
import { dateSchema, DAYS, formatTime, timeSchema } from "@/lib/model/time";
import { formatDate, weekdayOf } from "@/lib/model/date";

export const whenParsers = {
  day: parseAsStringLiteral(DAYS),
  date: createParser({ parse: (text) => parseIfValid(dateSchema, text) ?? null, serialize: String }),
  time: createParser({ parse: (text) => parseIfValid(timeSchema, text) ?? null, serialize: String }),
};

/** The moment that the URL asks about, else now. */
export function useWhen() {
  const [now, { clock }] = [useNow(), useSettings()];
  const [params] = useQueryStates(whenParsers);
  // A weekday with no date is that day of a usual week.
  const date = params.date ?? (params.day ? null : now.date);
  const [day, time] = [date ? weekdayOf(date) : (params.day ?? now.day), params.time ?? now.time];
  const given = Object.entries(params).filter((entry): entry is [string, string] => entry[1] !== null);
  const isNow = given.length === 0;
  const dayName = isNow ? day : date ? formatDate(date, "long") : `A usual ${day}`;
  return {
    date,
    day,
    time,
    isNow,
    label: `${dayName} at ${formatTime(time, clock)}`,
    /** The parameters that bring another page to the same moment. */
    chosen: Object.fromEntries(given),
  };
}
