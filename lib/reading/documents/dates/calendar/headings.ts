import {
  asClosure,
  endsClasses,
  startsClasses,
  type CalendarLine,
} from "@/lib/reading/documents/dates/classify-event";
import { namesOnlyStudents } from "@/lib/reading/documents/dates/written/audience";

type Meaning = Omit<CalendarLine, "from" | "to">;

const HOLIDAYS = /^(?:list of )?(?:\w+ )?holidays?(?: list)?\b(?!\W+(?:and|&))/i;
const VACATIONS = /^(?:[\w'’&]+ ){0,3}(?:vacations?|breaks)(?: \(.*\)| for .*| schedule)?$/i;
/** The institute stays open on these. */
const OPTIONAL = /restricted|optional/i;
const NOT_THE_TERM = /summer (?:sem|term)|supplementary|make.?up|\bPh\W?D\b/i;
/** A row that only gives its heading's dates. */
const THE_DATES =
  /^(?:(?:(?:conduct|dates?|schedule|period) of )?(?:theory |written )?(?:exam\w*|tests?) ?)?(?:schedule|dates?|period|week)?$/i;
/** Attendance looks for these by name. */
const KEEPS_ITS_NAME = /attendance|debar/i;
/** Words of a heading, where a list of holidays has only names. */
const HEADING_WORDS = /event|exam|\bdates\b|activit|schedule|semester|other|important|working|classes/i;

export const headsDaysOff = (text: string): boolean => HOLIDAYS.test(text) || VACATIONS.test(text);

export const looksLikeHeading = (text: string): boolean => headsDaysOff(text) || HEADING_WORDS.test(text);

const spelledOut = (text: string): string => text.replace(/^(?:t|test)[- ]?[123](?= \(|$)/i, "$& exam");

/** What a row means under its heading: "Examination Schedule" under "T1 Examination & Results" is the T1 week. */
export function meaningOf(label: string, above: string | null): Meaning {
  const [name, heading] = [spelledOut(label), above && spelledOut(above)];
  if (!heading) return { name };
  if (headsDaysOff(heading)) {
    if (OPTIONAL.test(heading) || (/faculty|staff/i.test(heading) && !/student/i.test(heading))) {
      return { name, aside: true, ...(!/faculty|staff/i.test(name) && { heading }) };
    }
    if (HOLIDAYS.test(heading)) return { name, holiday: true };
    return { name: /vacation|break|recess/i.test(name) ? name : `${name} vacation` };
  }
  const isBreak = asClosure({ name, from: "", to: "" })?.kind === "break";
  if (NOT_THE_TERM.test(heading) && !isBreak) return { name, heading, aside: true };
  if (THE_DATES.test(name) || namesOnlyStudents(name)) return { name: `${heading} - ${name}` };
  const standsAlone = KEEPS_ITS_NAME.test(name) || startsClasses({ name }) || endsClasses({ name });
  return standsAlone ? { name } : { name, heading };
}
