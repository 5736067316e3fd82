// A campus on one day. Each sheet has its own calendar: one programme may have exams while another is taught.
import { groupBy } from "@/lib/common/lists";
import type { Catalog, Class } from "@/lib/model/catalog";
import type { TermDates } from "@/lib/model/dates";
import { termName } from "@/lib/model/link";
import { bySlot, type Day, type Slot } from "@/lib/model/time";
import type { WeekClass } from "@/lib/model/week";
import { halfYearOf, weekdayOf } from "@/lib/model/date";
import { examRoundOn, knownDates, timetableDayOn, whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import { statusAt } from "@/lib/schedule/week/free-time";
import type { Searchable } from "./rank";

export const LISTING_KINDS = ["batch", "subject", "room", "teacher"] as const;
export type ListingKind = (typeof LISTING_KINDS)[number];

export interface CampusSheet {
  id: string;
  /** "Year 2", "BCA year 2". */
  label: string;
  campus: string;
  year: number;
  catalog: Catalog;
}

export interface ListedClass extends WeekClass {
  sheet: CampusSheet;
}

/** A time at which a room or teacher has no class for certain, and may have one. */
export interface Doubt extends Slot, Pick<Class, "firstDate" | "lastDate"> {
  sheet: CampusSheet;
  why: string;
}

/** Something that has a week of its own. */
export interface Listing extends Searchable {
  kind: ListingKind;
  /** What a URL holds; unique within its kind. */
  id: string;
  /** What tells it from others of its name. */
  detail: string;
  /** Empty for a batch, whose week takes its plan. */
  classes: ListedClass[];
  /** The sheets that have it. */
  sheets: CampusSheet[];
  /** Sheets that give a teacher's initials and no name, so that their classes may be someone else's. */
  unsure?: CampusSheet[];
  doubts?: Doubt[];
  /** The ids of others of its kind that may be the same room or person. */
  alike?: string[];
  /** A room that is likely a slip of the keys. */
  isSlip?: boolean;
}

export function weekOf(uses: readonly { item: ListedClass }[]): Pick<Listing, "classes" | "sheets"> {
  const classes = [...new Set(uses.map(({ item }) => item))];
  return { sheets: [...new Set(classes.map(({ sheet }) => sheet))], classes: classes.sort(bySlot) };
}

export interface CampusDay {
  /** Null for a day of a usual week. */
  date: string | null;
  day: Day;
  /** The weekday whose timetable each sheet follows; null where it has no classes. */
  follows: Map<CampusSheet, Day | null>;
  /** What makes the day unusual, each as a sentence. */
  remarks: string[];
  /** Why no sheet has classes. */
  closed: string | null;
  /** Exams take rooms and teachers, and no timetable says which. */
  hasExams: boolean;
}

export function usualDay(sheets: readonly CampusSheet[], day: Day): CampusDay {
  const follows = new Map(sheets.map((sheet) => [sheet, day]));
  return { date: null, day, follows, remarks: [], closed: null, hasExams: false };
}

export function campusOn(
  sheets: readonly CampusSheet[],
  term: string,
  datesOf: (sheet: CampusSheet) => TermDates | null,
  date: string,
): CampusDay {
  const day = weekdayOf(date);
  const isOtherTerm = /^(?:ODD|EVEN)\d\d$/.test(term) && halfYearOf(date).term !== term;
  const each = sheets.map((sheet) => {
    const dates = datesOf(sheet);
    const closed =
      isOtherTerm && !knownDates(dates) ? `Outside ${termName(term)}` : whyNoClasses(dates, date);
    const follows = closed ? null : timetableDayOn(dates, date);
    const remark = closed ? `${closed}: no classes` : follows === day ? null : `${follows}'s timetable`;
    return { sheet, closed, follows, remark, hasExams: examRoundOn(dates, date) !== null };
  });
  const remarks = [...groupBy(each, ({ remark }) => remark)].flatMap(([remark, same]) => {
    const whom = same.length < each.length ? ` for ${same.map(({ sheet }) => sheet.label).join(", ")}` : "";
    return remark ? remark + whom : [];
  });
  const reasons = [...new Set(each.map(({ closed }) => closed))];
  return {
    date,
    day,
    follows: new Map(each.map(({ sheet, follows }) => [sheet, follows])),
    remarks,
    closed: reasons.includes(null) ? null : reasons.join("; ") || null,
    hasExams: each.some(({ hasExams }) => hasExams),
  };
}

export interface Whereabouts {
  /** Only "free" is an offer. A slip is no room, and on a day that is "closed" nothing is known. */
  state: "busy" | "perhaps" | "slip" | "closed" | "free";
  /** The day's classes, and those that are on at that time. */
  classes: ListedClass[];
  on: ListedClass[];
  doubt: Doubt | undefined;
  /** When that changes; null where it holds for the rest of the day. */
  until: string | null;
  /** A teacher's class after this one. */
  next: ListedClass | undefined;
}

export function whereaboutsOf(
  listing: Listing,
  { date, day, follows, closed }: CampusDay,
  time: string,
): Whereabouts {
  const held = <Item extends Omit<Doubt, "why">>(items: Item[]) =>
    items
      .filter((item) => follows.get(item.sheet) === item.day)
      .filter(
        ({ firstDate, lastDate }) => !date || ((firstDate ?? date) <= date && date <= (lastDate ?? date)),
      )
      .map((item) => ({ ...item, day }))
      .sort((a, b) => a.start.localeCompare(b.start));
  const [classes, doubts] = [held(listing.classes), held(listing.doubts ?? [])];
  const { on, until } = statusAt(classes, day, time);
  const [doubt] = statusAt(doubts, day, time).on;
  const found = { classes, on, doubt, next: undefined };
  if (on.length > 0) {
    if (listing.kind !== "teacher") return { ...found, state: "busy", until };
    // A room stays taken from class to class, but a teacher moves on.
    const end = on.reduce((last, item) => (item.end > last ? item.end : last), time);
    return { ...found, state: "busy", until: end, next: classes.find(({ start }) => start >= end) };
  }
  if (doubt) return { ...found, state: "perhaps", until: doubt.end };
  if (listing.isSlip) return { ...found, state: "slip", until: null };
  if (closed) return { ...found, state: "closed", until: null };
  return { ...found, state: "free", until: statusAt<Slot>([...classes, ...doubts], day, time).until };
}
