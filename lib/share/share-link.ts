import { countOf } from "@/lib/common/words";
import { NO_EDITS, type Edits } from "@/lib/model/edits";
import { linkQuery } from "@/lib/model/link";
import type { OwnDates } from "@/lib/model/schedule";
import type { BaseWeek } from "@/lib/model/week";
import { packFragment } from "./fragment";

export interface ShareOptions {
  withEdits: boolean;
  withWeek: boolean;
}

/** The path, query and fragment of a link to this schedule. */
export async function sharePath(
  base: BaseWeek,
  edits: Edits,
  { withEdits, withWeek }: ShareOptions,
): Promise<string> {
  const path = `/${linkQuery(base.link)}`;
  if (!withEdits && !withWeek) return path;
  // The calendar's other events cancel nothing, and would double the link's length.
  const dates = base.dates && { ...base.dates, events: [] };
  const whole: BaseWeek = { ...base, origin: "carried", hasElectives: false, dates };
  return path + (await packFragment({ edits: withEdits ? edits : NO_EDITS, base: withWeek ? whole : null }));
}

/** What the student sees that a friend who opens the link would not, apart from edits that were not asked for. */
export function leftOutOfLink(
  { withWeek }: ShareOptions,
  retypedCells: number,
  own: OwnDates | undefined,
): string[] {
  return [
    retypedCells > 0 && !withWeek && `${countOf(retypedCells, "cell")} that you retyped`,
    own?.dates && "your own term dates",
    own?.exams.length && "your own exams",
  ].filter((part) => typeof part === "string");
}
