import { audienceKey } from "@/lib/model/audience";
import type { TermNotice } from "@/lib/model/dates";
import { byRange } from "./date";

/** Equal for two that cannot both stand. A day is a holiday or follows one weekday, and may have any number of notes. */
export function noticeKey({ from, to, kind, note, audience }: TermNotice): string {
  return JSON.stringify([from, to, audienceKey(audience), kind === "notice" ? note.toUpperCase() : null]);
}

/** Notices add up. `replaced` has the known ones that a new one contradicts. */
export function mergeNotices(
  known: readonly TermNotice[],
  added: readonly TermNotice[],
): { notices: TermNotice[]; replaced: TermNotice[] } {
  const standing = new Map([...known, ...added].map((notice) => [noticeKey(notice), notice]));
  const says = ({ kind, follows, note }: TermNotice) => [kind, follows, note].join();
  return {
    notices: [...standing.values()].sort(byRange),
    replaced: known.filter((notice) => says(standing.get(noticeKey(notice))!) !== says(notice)),
  };
}
