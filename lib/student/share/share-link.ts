import { countOf } from "@/lib/common/words";
import { NO_EDITS, type Edits } from "@/lib/model/edits";
import { FIELDS_IN_LINKS } from "@/lib/model/entry";
import { linkQuery } from "@/lib/model/link";
import type { OwnDates } from "@/lib/model/stored";
import type { BaseWeek } from "@/lib/model/week";
import { batchPath } from "./batch-page";
import { editsForLink, packFragment } from "./fragment";

export interface ShareOptions {
  withEdits: boolean;
  withWeek: boolean;
}

/** The batch's own page where it has one, which opens sooner and has a preview on any host. */
function pathOf({ link }: BaseWeek, batchesWithPages: readonly string[]): string {
  const page = link.batch && link.sheet === null && batchesWithPages.includes(link.batch) && batchPath(link);
  return page
    ? page + linkQuery({ ...link, term: null, campus: null, year: null, batch: null })
    : `/${linkQuery(link)}`;
}

/** The path, query and fragment of a link to this schedule. */
export async function sharePath(
  base: BaseWeek,
  edits: Edits,
  { withEdits, withWeek }: ShareOptions,
  batchesWithPages: readonly string[] = [],
): Promise<string> {
  const path = pathOf(base, withWeek ? [] : batchesWithPages);
  if (!withEdits && !withWeek) return path;
  // The calendar's other events cancel nothing, and would double the link's length.
  const dates = base.dates && { ...base.dates, events: [] };
  const whole: BaseWeek = { ...base, origin: "carried", hasElectives: false, unpicked: undefined, dates };
  const sent = withEdits ? editsForLink(edits, FIELDS_IN_LINKS.schedule) : NO_EDITS;
  return path + (await packFragment({ edits: sent, base: withWeek ? whole : null }));
}

/** What the student sees that a friend who opens the link would not, apart from edits that were not asked for. */
export function leftOutOfLink(
  { withWeek }: ShareOptions,
  retypedCells: number,
  own: OwnDates | undefined,
): string[] {
  return [
    retypedCells > 0 && !withWeek && `your ${countOf(retypedCells, "correction")}`,
    own?.dates && "your own term dates",
    own?.exams.length && "your own exams",
    own?.notices?.length && "your own notices",
    own?.tasks?.length && "your tasks",
  ].filter((part) => typeof part === "string");
}
