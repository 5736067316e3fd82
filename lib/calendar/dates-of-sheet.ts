import { fitsSheet, type Audience } from "@/lib/model/audience";
import type { TermCalendar, TermDates } from "@/lib/model/dates";
import type { Place } from "@/lib/model/place";

/** A calendar for one year of a programme wins over the programme's. */
const narrowness = ({ campus, year, campuses, years }: Audience): number =>
  (campus ? 4 : campuses ? 1 : 0) + (year ? 3 : years ? 2 : 0);

/** The separate calendar that is for this sheet; else the term's; else the only kind that the term has yet. */
export function datesOfSheet(
  { dates, separate = [] }: TermCalendar,
  sheet: Pick<Place, "campus" | "year">,
): TermDates | null {
  const [own] = separate
    .filter(({ audience }) => fitsSheet(audience, sheet))
    .sort((a, b) => narrowness(b.audience) - narrowness(a.audience));
  return own?.dates ?? dates ?? separate[0]?.dates ?? null;
}
