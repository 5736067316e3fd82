import type { Cell } from "@/lib/reading/documents/dates/table";
import { namesOnlyStudents } from "@/lib/reading/documents/dates/written/audience";
import { periodOf } from "@/lib/reading/documents/dates/written/period";
import { contains, type DateRange } from "@/lib/model/date";

export interface Column {
  col: number;
  kind: "name" | "dates" | "from" | "to" | "other";
  period: DateRange | null;
  /** Its heading: "Odd Semester", or "First year". */
  label: string;
  forSome: boolean;
}

const KINDS: [Column["kind"], RegExp][] = [
  ["from", /^(?:from|start(?:s|ing)?|begins?)(?: date| on)?$|^date from$/i],
  ["to", /^(?:to|till|until|up ?to|end(?:s|ing)?)(?: date| on)?$|^date to$/i],
  ["dates", /^(?:(?:day (?:&|and) )?dates?|period|schedule|when)\b(?:\W*(?:\(.*\)|days?))?$/i],
  ["dates", /^(?:odd|even|summer|autumn|spring)\W*(?:sem\w*|term)?[\s\d'–-]*(?:\(.*\))?$/i],
  [
    "name",
    /^(?:name of (?:the )?)?(?:events?|activit(?:y|ies)|particulars|description|details|occasion|festivals?|holidays?|name|summary)$/i,
  ],
  [
    "other",
    /^(?:(?:s|sr|sl|ser|serial)\W*no\.?|no\.?|#|days?|weekday|no\.? of days|remarks?|notes?|type|contact.*|e-?mail|phone|responsib.*|action by)$/i,
  ],
];

/** The months in a column's heading. If they are outside the title's, the heading is stale and the title wins. */
function periodUnder(label: string, title: string): DateRange | null {
  const whole = periodOf(title, true);
  const own = periodOf(label) ?? periodOf(`${label} ${title}`, true);
  return own && (!whole || contains(whole, own.from) || contains(own, whole.from)) ? own : whole;
}

/** The columns that a row heads, or null if it is not such a row. */
export function columnsOf(cells: Cell[], title: string): Column[] | null {
  const labels = cells.map(({ col, text }) => {
    const label = text.replace(/\n/g, " ");
    return { col, label, kind: KINDS.find(([, pattern]) => pattern.test(label))?.[0] };
  });
  const known = labels.filter(({ kind }) => kind);
  const isOneTerm = labels.length === 1 && /^(?:odd|even)/i.test(known[0]?.label ?? "");
  if (!isOneTerm && (known.length === 0 || labels.length === 1)) return null;
  const forSome = (label: string): boolean => /\w/.test(label) && namesOnlyStudents(label);
  if (known.length < 2 && !labels.every(({ kind, label }) => kind ?? forSome(label))) return null;
  return labels.map(({ col, label, kind }) => ({
    col: isOneTerm ? 0 : col,
    kind: kind ?? "dates",
    period: periodUnder(label, title),
    label,
    forSome: !kind && forSome(label),
  }));
}

export const columnAt = (columns: Column[], { col }: Cell): Column | undefined =>
  columns.findLast((column) => column.col <= col);

/** Joins two header rows. "From" and "To" under "Odd Semester" keep that heading's months. */
export function mergeColumnRows(upper: Column[], lower: Column[]): Column[] {
  const kept = upper.filter(({ col }) => col < lower[0]!.col);
  const periodAt = (col: number): DateRange | null | undefined =>
    upper.findLast((above) => above.col <= col)?.period;
  return [...kept, ...lower.map((column) => ({ ...column, period: periodAt(column.col) ?? column.period }))];
}
