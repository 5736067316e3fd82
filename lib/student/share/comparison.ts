import * as z from "zod/mini";
import { defineFormat } from "@/lib/common/format";
import { editsGainDates, withDatedEdits } from "@/lib/common/versions";
import { linkQuery, parseLink, type Link } from "@/lib/model/link";
import { attachmentSchema, packData, unpackData, type Attachment } from "./fragment";
import { FRIEND_PARAM } from "./mark";

export const MAX_FRIENDS = 8;
export const MAX_NAME = 40;

// As released links spell it.
const ATTACHMENT_FIELD = "parcel";

/** One schedule of a comparison, as the query holds it. */
export interface Friend {
  /** Empty where none was given. */
  name: string;
  link: Link;
  /** The key of its edits and whole week in the fragment, where it has any. */
  attachment: string | null;
}

export type Attachments = Record<string, Attachment>;

// Not the mark of a shared schedule, which would be offered in place of the student's own.
const ATTACHMENTS = {
  mark: "#f=",
  format: defineFormat(z.record(z.string(), attachmentSchema), [
    (older) =>
      Object.fromEntries(
        Object.entries(older as Attachments).map(([key, each]) => [key, withDatedEdits(each)]),
      ),
    editsGainDates,
  ]),
};

/** A link's query with ; and : for & and =, so that it reads well as one value. */
export function encodeFriend({ name, link, attachment }: Friend): string {
  const own = Object.entries({ name, [ATTACHMENT_FIELD]: attachment }).map(
    ([key, value]) => value && `${key}=${encodeURIComponent(value)}`,
  );
  return [linkQuery(link).slice(1), ...own]
    .filter(Boolean)
    .join(";")
    .replaceAll("&", ";")
    .replaceAll("=", ":");
}

function decodeFriend(text: string): Friend {
  const query = new URLSearchParams(text.replaceAll(";", "&").replaceAll(":", "="));
  return {
    name: (query.get("name") ?? "").slice(0, MAX_NAME),
    link: parseLink(query).link,
    attachment: query.get(ATTACHMENT_FIELD),
  };
}

/** All that the query lists, each once; there may be more than `MAX_FRIENDS`. */
export function parseFriends(query: URLSearchParams): Friend[] {
  return [...new Set(query.getAll(FRIEND_PARAM))].filter(Boolean).map(decodeFriend);
}

/** "with=…&with=…". */
export function friendsQuery(friends: readonly Friend[]): string {
  const readable = (text: string) => encodeURIComponent(text).replace(/%3A|%3B|%2C/g, decodeURIComponent);
  return friends.map((friend) => `${FRIEND_PARAM}=${readable(encodeFriend(friend))}`).join("&");
}

/** The fragment with these friends' attachments and no others; "" where they have none. */
export async function packAttachments(friends: readonly Friend[], attachments: Attachments): Promise<string> {
  const needed = Object.entries(attachments).filter(([key]) =>
    friends.some(({ attachment }) => attachment === key),
  );
  return needed.length > 0 ? packData(ATTACHMENTS, Object.fromEntries(needed)) : "";
}

/** Rejects with a message for the student. */
export async function unpackAttachments(fragment: string): Promise<Attachments> {
  return fragment.startsWith(ATTACHMENTS.mark) ? unpackData(ATTACHMENTS, fragment) : {};
}
