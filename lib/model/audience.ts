import * as v from "valibot";
import { isSameCampus } from "./campus";
import type { Place } from "./place";

/** The students that a separate calendar or a notice is for. What is left out does not narrow it. */
export const audienceSchema = v.object({
  /** As the file has it, such as "MBA Semester 4". */
  label: v.string(),
  campus: v.optional(v.string()),
  year: v.optional(v.number()),
  /** In place of `campus`, where there are several: B.Tech is taught in both sectors. */
  campuses: v.optional(v.array(v.string())),
  /** In place of `year`, where there are several. */
  years: v.optional(v.array(v.number())),
});
export type Audience = v.InferOutput<typeof audienceSchema>;

/** Equal for two audiences that name the same students. */
export function audienceKey({ campus, year, campuses, years }: Audience = { label: "" }): string {
  return JSON.stringify([campus ? [campus] : campuses, year ? [year] : years]).toUpperCase();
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
