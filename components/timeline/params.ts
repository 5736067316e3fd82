import { createParser, parseAsArrayOf, parseAsString, parseAsStringLiteral } from "nuqs/server";
import * as v from "valibot";
import { COLORS } from "@/lib/model/entry";
import { dateSchema } from "@/lib/model/time";
import { KINDS } from "@/lib/timeline/agenda-filter";
import { VIEWS } from "@/lib/timeline/views";

// This century only: stepping on from the year 9999 would give something that is no date.
const parseAsDate = createParser({
  parse: (text) => (text.startsWith("20") && v.is(dateSchema, text) ? text : null),
  serialize: String,
});

/** A bad value reads as none. No view means the screen's usual one, and no date means today. */
export const timelineParsers = {
  view: parseAsStringLiteral(VIEWS),
  date: parseAsDate,
  q: parseAsString.withDefault(""),
  type: parseAsArrayOf(parseAsStringLiteral(KINDS)).withDefault([]),
  room: parseAsString.withDefault(""),
  color: parseAsArrayOf(parseAsStringLiteral(COLORS)).withDefault([]),
};
