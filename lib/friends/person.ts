import { hashText } from "@/lib/common/hash";
import { applyEdits } from "@/lib/edits/apply-edits";
import { countEdits, NO_EDITS, type Edits } from "@/lib/model/edits";
import type { Link } from "@/lib/model/link";
import type { BaseWeek } from "@/lib/model/week";
import type { KnownRef } from "@/lib/my-sheets/known-sheets";
import { loadCatalog, loadPlan } from "@/lib/my-sheets/load-sheet";
import type { Friend, Attachments } from "@/lib/share/comparison";
import { makeBase } from "@/lib/week/base-week";
import { usualWeek } from "@/lib/week/entries";
import { findSheet } from "@/lib/week/find-sheet";
import type { ComparedWeek } from "./compare";

/** A schedule from any source, on its way into a comparison. */
export interface Schedule {
  name: string;
  link: Link;
  edits: Edits;
  /** Its week as last seen, where that is known. */
  base: BaseWeek | null;
}

export interface Person extends ComparedWeek {
  /** Its place in the comparison, from 0. */
  at: number;
  label: string;
  base: BaseWeek;
  /** Its edits were in a fragment that the link has lost. */
  lacksEdits: boolean;
}

export function labelOf({ name, link }: Pick<Friend, "name" | "link">): string {
  return name || link.batch || (link.year ? `Year ${link.year}` : "A friend");
}

/** Rejects with a message for the student. */
async function loadBase(link: Link, refs: KnownRef[]): Promise<BaseWeek> {
  const found = findSheet(refs, link);
  if (found.fault) throw new Error(found.fault.message);
  const { ref, batch } = found;
  const [catalog, plan] = await Promise.all([loadCatalog(ref), loadPlan(ref, batch)]);
  return makeBase({ ref, origin: ref.sheet.dropped ? "dropped" : "published", catalog, plan }, link, refs);
}

export async function loadPerson(
  friend: Friend,
  at: number,
  attachments: Attachments,
  refs: KnownRef[],
): Promise<Person> {
  const attachment = Object.entries(attachments).find(([key]) => key === friend.attachment)?.[1];
  const base = attachment?.base ?? (await loadBase(friend.link, refs));
  return {
    at,
    label: labelOf(friend),
    base,
    lacksEdits: friend.attachment !== null && !attachment,
    place: `${base.link.term}/${base.link.campus}`,
    week: usualWeek(applyEdits(base.week.classes, attachment?.edits ?? NO_EDITS).entries),
  };
}

/** A comparison shows no notes and no dated events, so they are not handed to whoever gets its link. */
function shownEdits({ classes, events, names }: Edits): Edits {
  return {
    classes: classes.map(({ changes: { note, ...changes }, ...edit }) => ({ ...edit, changes })),
    events: events
      .filter(({ repeat }) => repeat.kind === "weekly" || repeat.kind === "daily")
      .map((event) => ({ ...event, note: "" })),
    names,
    dated: [],
  };
}

/** The schedule as a URL holds it. A week that no server has travels whole, so that the URL works anywhere. */
export async function toFriend(
  schedule: Schedule,
  refs: KnownRef[],
): Promise<{ friend: Friend; attachments: Attachments }> {
  const { fault, ref } = findSheet(refs, schedule.link);
  const standsAlone = fault !== null || schedule.base?.origin === "carried";
  const base = (standsAlone && schedule.base) || (await loadBase(schedule.link, refs));
  const travels = standsAlone || ref.sheet.dropped || ref.sheet.corrections.length > 0;
  const attachment = {
    edits: shownEdits(schedule.edits),
    base: travels ? { ...base, origin: "carried" as const, dates: null } : null,
  };
  const key =
    travels || countEdits(attachment.edits) > 0 ? hashText(JSON.stringify(attachment)).slice(-6) : null;
  return {
    friend: { name: schedule.name, link: base.link, attachment: key },
    attachments: key ? { [key]: attachment } : {},
  };
}
