import { dequal } from "dequal/lite";
import { hashText, newId } from "@/lib/common/hash";
import { countEdits, NO_EDITS, type Edits } from "@/lib/model/edits";
import { FIELDS_IN_LINKS } from "@/lib/model/entry";
import { linkKey } from "@/lib/model/link";
import type { Group, Member, Saved } from "@/lib/model/stored";
import type { BaseWeek } from "@/lib/model/week";
import { applyEdits, editOn } from "@/lib/schedule/edits/apply-edits";
import { makeBase, type OpenSheet } from "@/lib/schedule/week/base-week";
import { usualWeek } from "@/lib/schedule/week/entries";
import { findSheet } from "@/lib/schedule/week/find-sheet";
import { friendsQuery, packAttachments, type Attachments, type Friend } from "@/lib/student/share/comparison";
import { editsForLink } from "@/lib/student/share/fragment";
import type { KnownRef } from "@/lib/student/sheets/known-sheets";
import { loadCatalog, loadPlan } from "@/lib/student/sheets/load-sheet";
import { unknownElectives, type ComparedWeek } from "./compare";

/** The id of my own week among a group's members. */
export const ME = "me";

/** With a name that no other group has. */
export function newGroup(groups: readonly Group[], members: Member[] = []): Group {
  const names = ["My friends", ...groups.map((_, at) => `Group ${at + 2}`)];
  const name = names.find((free) => !groups.some((group) => group.name === free)) ?? "";
  return { id: newId(), name, withMe: false, members };
}

/** Everyone to compare: me first, as I am now, where I have a schedule. */
export function membersOf(group: Group, { mine, week }: Pick<Saved, "mine" | "week">): Member[] {
  if (!group.withMe || !mine.link) return group.members;
  return [{ id: ME, name: "", link: mine.link, edits: mine.edits, base: week.base }, ...group.members];
}

/** A link's friends, as a group would hold them. */
export function membersOfLink(friends: readonly Friend[], attachments: Attachments): Member[] {
  return friends.map(({ name, link, attachment }, at) => {
    const attached = Object.entries(attachments).find(([key]) => key === attachment)?.[1];
    const base = attached?.base ? { ...attached.base, origin: "carried" as const } : null;
    return { id: String(at), name, link, edits: attached?.edits ?? NO_EDITS, base };
  });
}

export function isTwin(a: Member, b: Member): boolean {
  const keyOf = ({ name, link, edits }: Member) => JSON.stringify([name, linkKey(link), edits]);
  return a.id !== b.id && keyOf(a) === keyOf(b);
}

export interface Person extends ComparedWeek {
  /** Its place in the comparison, from 0. */
  at: number;
  label: string;
  base: BaseWeek;
}

export function labelOf({ id, name, link }: Member): string {
  return id === ME ? "You" : name || link.batch || (link.year ? `Year ${link.year}` : "A friend");
}

/** The week from its sheet as that now is, else as it came. Rejects with a message for the student. */
async function loadWeek(
  { link, base }: Member,
  refs: KnownRef[],
): Promise<{ base: BaseWeek; sheet?: OpenSheet }> {
  const found = findSheet(refs, link);
  if (base && (found.fault || base.origin === "carried")) return { base };
  if (found.fault) throw new Error(found.fault.message);
  const { ref, batch } = found;
  const [catalog, plan] = await Promise.all([loadCatalog(ref), loadPlan(ref, batch)]);
  const sheet: OpenSheet = { ref, origin: ref.sheet.dropped ? "dropped" : "published", catalog, plan };
  return { base: makeBase(sheet, link, refs), sheet };
}

/** A member as a group keeps it: its link names its term. Rejects where it has no week. */
export async function settleMember(member: Member, refs: KnownRef[]): Promise<Member> {
  const { base, sheet } = await loadWeek(member, refs);
  return { ...member, link: base.link, base: sheet ? null : base };
}

export async function loadPerson(member: Member, at: number, refs: KnownRef[]): Promise<Person> {
  const { base, sheet } = await loadWeek(member, refs);
  const week = usualWeek(applyEdits(base.week.classes, member.edits).entries);
  return {
    at,
    label: labelOf(member),
    base,
    place: `${base.link.term}/${base.link.campus}`,
    week,
    unknown: sheet && unknownElectives(sheet, base.link.selectedSubjects, week),
  };
}

/** A comparison shows the usual week alone, so nothing of single dates or of the past goes to whoever gets its link. */
function shownEdits({ classes, events, names }: Edits): Edits {
  const usual = events.filter(({ repeat, until }) => !until && !("date" in repeat));
  const edits = { classes: classes.map((edit) => editOn(edit)), events: usual, names, dated: [] };
  return editsForLink(edits, FIELDS_IN_LINKS.comparison);
}

/** The saved group that these members of a link are, whatever it has been named since. */
export function groupOfLink(
  members: readonly Member[],
  saved: Pick<Saved, "groups" | "mine" | "week">,
): Group | undefined {
  const asInLink = (all: readonly Member[]) =>
    all
      .map(({ name, link, edits }) => ({
        who: JSON.stringify([name, linkKey(link)]),
        edits: shownEdits(edits),
      }))
      .sort((a, b) => a.who.localeCompare(b.who));
  return saved.groups.find((group) => dequal(asInLink(membersOf(group, saved)), asInLink(members)));
}

/** The schedule as a URL holds it. A week that no server has travels whole, so that the URL works anywhere. */
async function toFriend(
  member: Member,
  refs: KnownRef[],
): Promise<{ friend: Friend; attachments: Attachments }> {
  const { ref } = findSheet(refs, member.link);
  const { base, sheet } = await loadWeek(member, refs);
  const travels = !sheet || !ref || ref.sheet.dropped || ref.sheet.corrections.length > 0;
  const attachment = {
    edits: shownEdits(member.edits),
    base: travels ? { ...base, origin: "carried" as const, dates: null } : null,
  };
  const key =
    travels || countEdits(attachment.edits) > 0 ? hashText(JSON.stringify(attachment)).slice(-6) : null;
  return {
    friend: { name: member.name, link: base.link, attachment: key },
    attachments: key ? { [key]: attachment } : {},
  };
}

/** A link to the comparison as it now is, without my own schedule's parameters. */
export async function pathOfComparison(members: readonly Member[], refs: KnownRef[]): Promise<string> {
  const all = await Promise.all(members.map((member) => toFriend(member, refs)));
  const friends = all.map(({ friend }) => friend);
  const attachments = Object.fromEntries(all.flatMap((each) => Object.entries(each.attachments)));
  return `/friends?${friendsQuery(friends)}${await packAttachments(friends, attachments)}`;
}
