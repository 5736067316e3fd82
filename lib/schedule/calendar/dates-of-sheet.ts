import { fitsSheet, type Audience } from "@/lib/model/audience";
import type { TermCalendar, TermDates, TermNotice } from "@/lib/model/dates";
import type { Place } from "@/lib/model/place";
import { halfYearOf } from "./half-year";

/** A calendar for one year of a programme wins over the programme's. */
const narrowness = ({ campus, year, campuses, years }: Audience = { label: "" }): number =>
  (campus ? 4 : campuses ? 1 : 0) + (year ? 3 : years ? 2 : 0);

type Sheet = Pick<Place, "campus" | "year">;

/** In the order of their publication. A sheet's own day swap holds over everyone's, whichever came first. */
function noticesOfSheet({ notices = [] }: TermCalendar, sheet: Sheet): TermNotice[] {
  const mine = notices.filter(({ audience }) => fitsSheet(audience, sheet));
  const beats = (a: TermNotice, b: TermNotice) =>
    a.follows && b.follows && a.from === b.from && narrowness(a.audience) > narrowness(b.audience);
  return mine.filter((notice) => !mine.some((other) => beats(other, notice)));
}

/** Notices hold in a term with no calendar too: its dates are then `unknown`. */
export function withNotices(dates: TermDates | null, notices: TermNotice[]): TermDates | null {
  if (dates) return notices.length > 0 || dates.notices ? { ...dates, notices } : dates;
  if (!notices[0]) return null;
  const { from: firstDay, to: lastDay } = halfYearOf(notices[0].from);
  return { firstDay, firstYearsFirstDay: null, lastDay, closures: [], events: [], notices, unknown: true };
}

/**
 * The separate calendar that is for this sheet; else the term's; else the only kind that the term has yet.
 * It has the sheet's notices.
 */
export function datesOfSheet(calendar: TermCalendar, sheet: Sheet): TermDates | null {
  const { dates, separate = [] } = calendar;
  const [own] = separate
    .filter(({ audience }) => fitsSheet(audience, sheet))
    .sort((a, b) => narrowness(b.audience) - narrowness(a.audience));
  return withNotices(own?.dates ?? dates ?? separate[0]?.dates ?? null, noticesOfSheet(calendar, sheet));
}
