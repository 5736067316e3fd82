import { useSearchParams } from "next/navigation";
import { useSyncExternalStore } from "react";
import { useLoaded } from "@/context/use-loaded";
import { useLink } from "@/context/user-context";
import { hostPath } from "@/lib/common/host";
import { messageOf } from "@/lib/common/words";
import { loadPerson, toFriend, type Person, type Schedule } from "@/lib/friends/person";
import type { KnownRef } from "@/lib/my-sheets/known-sheets";
import { keyOfRef } from "@/lib/my-sheets/load-sheet";
import {
  encodeFriend,
  friendsQuery,
  MAX_FRIENDS,
  packAttachments,
  parseFriends,
  unpackAttachments,
  type Attachments,
  type Friend,
} from "@/lib/share/comparison";

export interface LoadedFriends {
  /** For each friend, their week or why it could not be had. */
  people: (Person | string)[];
  attachments: Attachments;
  fragmentError: string | null;
}

export interface FriendsState {
  friends: Friend[];
  /** How many the URL lists beyond the most that can be compared. */
  surplus: number;
  loaded: LoadedFriends | null;
  /** Without my own schedule's parameters. */
  path: string;
  retry: () => void;
  /** Rejects with a message for the student, and then adds none. */
  add: (schedules: Schedule[]) => Promise<void>;
  remove: (friend: Friend) => Promise<void>;
}

const EVENTS = ["popstate", "hashchange"];

function subscribe(listener: () => void): () => void {
  EVENTS.forEach((event) => window.addEventListener(event, listener));
  return () => EVENTS.forEach((event) => window.removeEventListener(event, listener));
}

async function loadFriends(friends: Friend[], fragment: string, refs: KnownRef[]): Promise<LoadedFriends> {
  let fragmentError: string | null = null;
  const attachments = await unpackAttachments(fragment).catch((error: unknown) => {
    fragmentError = messageOf(error);
    return {};
  });
  const people = await Promise.all(
    friends.map((friend, at) => loadPerson(friend, at, attachments, refs).catch(messageOf)),
  );
  return { people, attachments, fragmentError };
}

/** The comparison in the URL. Its query and fragment change in one step, which nuqs cannot do. */
export function useComparison(): FriendsState {
  const { refs, href } = useLink();
  // Next renders this again on each pushState, which fires no event.
  useSearchParams();
  const { searchParams, hash } = new URL(useSyncExternalStore(subscribe, () => location.href));
  const listed = parseFriends(searchParams);
  const friends = listed.slice(0, MAX_FRIENDS);
  const path = `/friends?${friendsQuery(friends)}${hash}`;
  const { value: loaded, retry } = useLoaded(path + refs.map(keyOfRef), () =>
    loadFriends(friends, hash, refs),
  );

  async function write(next: Friend[], added: Attachments = {}): Promise<void> {
    const { attachments } = loaded ?? (await loadFriends([], hash, refs));
    const fragment = await packAttachments(next, { ...attachments, ...added });
    const [page = "", mine] = href("/friends").split("?");
    const query = [friendsQuery(next), mine].filter(Boolean).join("&");
    history.pushState(null, "", hostPath(page) + (query && `?${query}`) + fragment);
  }

  async function add(schedules: Schedule[]): Promise<void> {
    const added = await Promise.all(schedules.map((schedule) => toFriend(schedule, refs)));
    const next = [...friends, ...added.map(({ friend }) => friend)];
    if (new Set(next.map(encodeFriend)).size < next.length) {
      throw new Error("That schedule is already in the comparison. Give it a name to add it again.");
    }
    await write(next, Object.fromEntries(added.flatMap(({ attachments }) => Object.entries(attachments))));
  }

  const remove = (friend: Friend) => write(friends.filter((other) => other !== friend));
  return { friends, surplus: listed.length - friends.length, loaded, path, retry, add, remove };
}
