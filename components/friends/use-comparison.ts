import { useSearchParams } from "next/navigation";
import { useState, useSyncExternalStore } from "react";
import { useLoaded } from "@/context/use-loaded";
import { useLink, useSession, useSettings } from "@/context/user-context";
import { hostPath } from "@/lib/common/host";
import { messageOf } from "@/lib/common/words";
import {
  groupOfLink,
  loadPerson,
  membersOf,
  membersOfLink,
  newGroup,
  type Person,
} from "@/lib/friends/person";
import type { Group, Member } from "@/lib/model/stored";
import { MAX_FRIENDS, parseFriends, unpackAttachments } from "@/lib/student/share/comparison";
import { keyOfRef } from "@/lib/student/sheets/load-sheet";
import { dispatch, noteInSettings, toast } from "@/lib/student/tab/dispatch";

export interface FriendsState {
  groups: Group[];
  /** The saved group on show. Null for a link's comparison, and for a group that has no one yet. */
  group: Group | null;
  isLink: boolean;
  /** Null until a link's fragment has been read. */
  members: Member[] | null;
  /** For each member, their week or why it could not be had. */
  people: (Person | string)[] | null;
  /** The members whose edits were in a fragment that the link has lost. */
  lackEdits: string[];
  fragmentError: string | null;
  /** How many the URL lists beyond the most that can be compared. */
  surplus: number;
  retry: () => void;
  /** Null shows a new group. */
  show: (id: string | null) => void;
  /** Keeps a link's comparison as a group, unless it is one already. */
  saveLink: () => void;
  /** One step to undo. What is on show is saved as a group first, if it is none. */
  change: (label: string, change: (group: Group) => Group | null) => void;
}

const EVENTS = ["popstate", "hashchange"];

function subscribe(listener: () => void): () => void {
  EVENTS.forEach((event) => window.addEventListener(event, listener));
  return () => EVENTS.forEach((event) => window.removeEventListener(event, listener));
}

/** The comparison in the URL, if it has one. */
function useLinkedFriends() {
  // Next renders this again on each pushState, which fires no event.
  useSearchParams();
  const { searchParams, hash } = new URL(useSyncExternalStore(subscribe, () => location.href));
  const listed = parseFriends(searchParams);
  const friends = listed.slice(0, MAX_FRIENDS);
  const { value, error } = useLoaded(hash, () => unpackAttachments(hash));
  const attachments = error ? {} : value;
  return {
    isLink: friends.length > 0,
    members: attachments && membersOfLink(friends, attachments),
    lackEdits: friends.flatMap(({ attachment }, at) =>
      attachment !== null && attachments && !Object.hasOwn(attachments, attachment) ? String(at) : [],
    ),
    fragmentError: error,
    surplus: listed.length - friends.length,
  };
}

/** A link's comparison, else the saved group that was last on show. */
export function useComparison(): FriendsState {
  const [{ refs, href }, settings, linked] = [useLink(), useSettings(), useLinkedFriends()];
  const session = useSession((all) => all);
  const { groups } = session;
  const [isNew, setNew] = useState(false);
  const last = groups.find(({ id }) => id === settings.group) ?? groups.at(-1);
  const group = linked.isLink || isNew ? null : (last ?? null);
  const members = group ? membersOf(group, session) : linked.members;
  const key = members?.map(({ base, ...member }) => [member, base?.version]);
  const { value: people, retry } = useLoaded(key ? JSON.stringify([key, refs.map(keyOfRef)]) : null, () =>
    Promise.all((members ?? []).map((member, at) => loadPerson(member, at, refs).catch(messageOf))),
  );

  function show(id: string | null): void {
    setNew(id === null);
    if (id !== null) noteInSettings(() => ({ group: id }));
    // The query and the fragment go in one step, which nuqs cannot do.
    const [page = "", mine] = href("/friends").split("?");
    if (linked.isLink) history.pushState(null, "", hostPath(page) + (mine ? `?${mine}` : ""));
  }

  function change(label: string, changeGroup: (group: Group) => Group | null): void {
    const shown = group ?? newGroup(groups, members ?? []);
    dispatch({ type: "changedGroup", label, id: shown.id, change: (now) => changeGroup(now ?? shown) });
    show(shown.id);
  }

  function saveLink(): void {
    const saved = groupOfLink(members ?? [], session);
    if (!saved) return change("Saved the group", (same) => same);
    show(saved.id);
    toast(`Already saved as “${saved.name}”`);
  }

  return { ...linked, groups, group, members, people, retry, show, saveLink, change };
}
