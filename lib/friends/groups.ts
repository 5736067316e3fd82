import { newId } from "@/lib/common/hash";
import { NO_EDITS } from "@/lib/model/edits";
import type { Group, Member } from "@/lib/model/group";
import { linkKey } from "@/lib/model/link";
import type { Saved } from "@/lib/model/stored";
import type { Attachments, Friend } from "@/lib/student/share/comparison";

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
