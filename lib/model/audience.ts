import { isSameCampus } from "./campus";
import type { Place } from "./place";

/** The students that a separate calendar or a notice is for. What is left out does not narrow it. */
export interface Audience {
  /** As the file has it, such as "MBA Semester 4". */
  label: string;
  campus?: string;
  year?: number;
  /** In place of `campus`, where there are several: B.Tech is taught in both sectors. */
  campuses?: string[];
  /** In place of `year`, where there are several. */
  years?: number[];
}

/** No audience is everyone. A sheet whose campus or year is unknown fits no audience that names one. */
export function fitsSheet(audience: Audience | undefined, sheet: Pick<Place, "campus" | "year">): boolean {
  const campuses = audience?.campus ? [audience.campus] : audience?.campuses;
  const years = audience?.year ? [audience.year] : audience?.years;
  return (
    (campuses?.some((campus) => isSameCampus(campus, sheet.campus)) ?? true) &&
    (years?.some((year) => year === sheet.year) ?? true)
  );
}
