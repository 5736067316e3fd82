import type { Cell } from "@/lib/reading/documents/dates/table";
import { namesOnlyStudents } from "@/lib/reading/documents/dates/written/audience";
import { findFullCodes } from "@/lib/reading/documents/dates/written/codes";
import { findDates } from "@/lib/reading/documents/dates/written/dates";
import { findTimes, isSession } from "@/lib/reading/documents/dates/written/times";

/** `papers` is a column under a time, a date or a semester. `unread` holds rooms, people and the like. */
export type Role = "date" | "time" | "end" | "code" | "name" | "papers" | "unread" | "unknown";
type Label = Role | "session" | "course" | "some name";

export interface Column {
  col: number;
  lastCol: number;
  role: Role;
}

const UNREAD =
  /invigil|faculty|teacher|instructor|co-?ordinator|examiner|setter|staff|in.?charge|supervis|e-?mail|phone|mobile|contact|\brooms?\b|venue|\bhall\b|seat|duration|report|enrol|roll|credit|marks|\b(?:old|earlier|existing|original|previous)\b|^(?:s|sr|sl)\W*no|^(?:sem|semester|year|type|branch|dept|department|program(?:me)?|batch|campus|mode)s?\W*$/;
/** Words that any heading may have. */
const FILLER =
  /\b(?:of|the|and|with|exam|examination|test|theory|revised|new|ist|t[123]|dd|mm|yy|yyyy|hh)\b|[^a-z\d]+/g;
const LABELS: [Label, RegExp][] = [
  ["date", /^(?:day )?dates?(?: day)?(?: time| session)?$/],
  ["end", /^(?:time )?(?:end|ends|ending|to|till|until|finish)(?: time| at)?$/],
  [
    "time",
    /^(?:session |slot |shift )?(?:time|times|timings?|hours)(?: slot| from| from to| session)?$|^(?:start|starts|starting|from)(?: time| at| to)?$/,
  ],
  ["session", /^(?:session|shift|slot|sitting)$/],
  [
    "code",
    /^(?:(?:subject|sub|subj|course|paper|full) ?)?(?:codes?|id)(?: s)?$|^(?:subject|course|paper) (?:no|number)$/,
  ],
  [
    "name",
    /^(?:(?:code |name |title )*(?:subjects?|sub|subj|papers?)(?: s)? ?(?:course|paper)?|(?:name|title) courses?|courses?(?= ?.+))(?: ?(?:codes?|names?|title|description|s))*$/,
  ],
  ["course", /^courses?$/],
  ["some name", /^(?:code )?(?:name|title)$/],
];

function labelOf(text: string): Label {
  if (findTimes(text).length > 0 || isSession(text) || findDates(text).length > 0) return "papers";
  const lower = text.toLowerCase().replace(/[_\n]/g, " ");
  if (UNREAD.test(lower)) return "unread";
  const words = lower
    .replace(/\bexam(?=date|time)/, "")
    .replace(FILLER, " ")
    .replace(/ +/g, " ")
    .trim();
  if (/^(?:exam|examination)s?$/.test(lower)) return "course";
  return (
    LABELS.find(([, pattern]) => pattern.test(words))?.[0] ??
    (words && namesOnlyStudents(text) ? "papers" : "unknown")
  );
}

/** Beside "Subject", a "Course" is a programme or a code, and a "Name" may be a person's. */
function roleOf(label: Label, all: Label[]): Role {
  const hasName = all.includes("name");
  if (label === "session") return all.includes("time") ? "unread" : "time";
  if (label === "course")
    return !hasName && !all.includes("some name") ? "name" : all.includes("code") ? "unread" : "code";
  if (label === "some name") return hasName ? "unread" : "name";
  return label;
}

/** The columns that a row heads, or null if it is not a header. */
export function headerOf(cells: Cell[]): Column[] | null {
  // A long text is not a heading. Refusing it here also keeps the patterns quick.
  if (cells.length < 2 || cells.some(({ text }) => text.length > 100 || findFullCodes(text).length > 0))
    return null;
  if (cells.filter(({ text }) => findDates(text).length > 0).length === 1) return null;
  const labels = cells.map(({ text }) => labelOf(text));
  const named = labels.filter((label) => !["papers", "unread", "unknown"].includes(label));
  const isDayOverTimes = /^days?$/i.test(cells[0]!.text) && labels.includes("papers");
  // "Time: | 10:00 AM" gives a time, and heads nothing.
  const isLabelledValue = cells.length === 2 && labels[0] !== "date" && labels[1] === "papers";
  const isKnown = named.length + labels.filter((label) => label === "papers").length >= 2;
  if (!isDayOverTimes && (named.length === 0 || !isKnown || isLabelledValue)) return null;
  const hasDate = labels.includes("date");
  return cells.map(({ col, lastCol, text }, at) => ({
    col,
    lastCol,
    role: !hasDate && /^days?$/i.test(text) ? "date" : roleOf(labels[at]!, labels),
  }));
}

/** A header's second row, such as "Code" and "Name" under each time, refines its first. */
export function mergeHeaderRows(upper: Column[], lower: Column[]): Column[] {
  const isRefined = ({ col, lastCol }: Column): boolean =>
    lower.some((below) => col <= below.col && below.col <= lastCol);
  return [...upper.filter((column) => !isRefined(column)), ...lower];
}

export const roleAt = (columns: Column[], cell: Cell): Role | undefined =>
  (
    columns.find(({ col, lastCol }) => col <= cell.col && cell.col <= lastCol) ??
    columns.find(({ col }) => cell.col <= col && col <= cell.lastCol)
  )?.role;
