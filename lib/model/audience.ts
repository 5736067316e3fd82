import * as z from "zod/mini";
import { isSameCampus } from "./campus";
import type { Place } from "./place";

/** The students that a separate calendar or a notice is for. What is left out does not narrow it. */
export const audienceSchema = z.object({
  /** As the file has it, such as "MBA Semester 4". */
  label: z.string(),
  campus: z.optional(z.string()),
  year: z.optional(z.number()),
  /** In place of `campus`, where there are several: B.Tech is taught in both sectors. */
  campuses: z.optional(z.array(z.string())),
  /** In place of `year`, where there are several. */
  years: z.optional(z.array(z.number())),
});
export type Audience = z.infer<typeof audienceSchema>;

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
