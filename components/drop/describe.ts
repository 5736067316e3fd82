import { describeLink, termName } from "@/lib/schedule/labels";
import type { Place } from "@/lib/storage/dropped";

/** "Year 2 · Sector 62 · Even 2026". */
export function describePlace({ term, campus, year }: Place): string {
  return [describeLink({ batch: null, campus, year }), term && termName(term)].filter(Boolean).join(" · ");
}
