import { NO_EDITS, type Edits } from "@/lib/schedule/edits";
import { linkQuery } from "@/lib/schedule/link";
import type { Base } from "@/lib/terms/base";
import { packFragment } from "./fragment";

export interface ShareOptions {
  withEdits: boolean;
  withWeek: boolean;
}

/** The path, query and fragment of a link to this schedule. */
export async function sharePath(
  base: Base,
  edits: Edits,
  { withEdits, withWeek }: ShareOptions,
): Promise<string> {
  const path = `/${linkQuery(base.link)}`;
  if (!withEdits && !withWeek) return path;
  // The calendar's other events cancel nothing, and would double the link's length.
  const dates = base.dates && { ...base.dates, events: [] };
  const carried: Base = { ...base, origin: "carried", hasElectives: false, dates };
  return (
    path + (await packFragment({ edits: withEdits ? edits : NO_EDITS, base: withWeek ? carried : null }))
  );
}
