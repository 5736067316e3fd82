import { countOf } from "@/lib/common/words";
import { countEdits, type Edits } from "./edits";
import type { Link } from "./link";
import type { Place } from "./place";

export function campusName(campus: string): string {
  return /^\d+$/.test(campus) ? `Sector ${campus}` : campus;
}

/** "Even 2026" of "EVEN26". */
export function termName(term: string): string {
  const [, half, year] = /^(ODD|EVEN)(\d\d)$/.exec(term) ?? [];
  if (year) return `${half === "ODD" ? "Odd" : "Even"} 20${year}`;
  return term === "SAMPLE" ? "Sample term" : term;
}

/** "B3 · Year 2 · Sector 62". */
export function describeLink({ batch, year, campus }: Pick<Link, "batch" | "year" | "campus">): string {
  return [batch, year && `Year ${year}`, campus && campusName(campus)].filter(Boolean).join(" · ");
}

/** "Year 2 · Sector 62 · Even 2026". */
export function describePlace({ term, campus, year }: Place): string {
  return [describeLink({ batch: null, campus, year }), term && termName(term)].filter(Boolean).join(" · ");
}

export const APP_NAME = "JIIT Timetable";
export const APP_DESCRIPTION = "Your week, read straight from JIIT's official timetable.";

/** "B3 · Year 2 · Sector 62 · Even 2026". */
export function titleOfLink(link: Link): string {
  return [describeLink(link), link.term && termName(link.term)].filter(Boolean).join(" · ");
}

/** "B3 · Year 2 · Sector 62 · Even 2026 · CS211 · 2 edits". */
export function describeSchedule(link: Link, edits: Edits): string {
  const count = countEdits(edits);
  return [titleOfLink(link), link.selectedSubjects.join(", "), count > 0 && countOf(count, "edit")]
    .filter(Boolean)
    .join(" · ");
}

export function titleOfPage(path: "/" | "/timeline", link: Link | undefined): string {
  return [link && titleOfLink(link), path === "/timeline" && "Timeline", APP_NAME]
    .filter(Boolean)
    .join(" · ");
}
