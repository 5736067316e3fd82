import { audienceKey, type TermNotice } from "@/lib/model/dates";

/**
 * Two notices with the same key cover the same days and students, so the later replaces the earlier. A day is a
 * holiday or follows one weekday, and may have any number of notes.
 */
export function noticeKey({ from, to, kind, note, audience }: TermNotice): string {
  return JSON.stringify([from, to, audienceKey(audience), kind === "notice" ? note.toUpperCase() : null]);
}

/** Notices add up, in the order of their publication. `replaced` has the known ones that a new one contradicts. */
export function mergeNotices(
  known: readonly TermNotice[],
  added: readonly TermNotice[],
): { notices: TermNotice[]; replaced: TermNotice[] } {
  const says = ({ kind, follows, note }: TermNotice) => [kind, follows, note].join();
  const standing = new Map<string, TermNotice>();
  for (const notice of [...known, ...added]) {
    const earlier = standing.get(noticeKey(notice));
    // A table that is uploaded again repeats old notices, which must not overrule those that came since.
    if (earlier && says(earlier) !== says(notice)) standing.delete(noticeKey(notice));
    standing.set(noticeKey(notice), notice);
  }
  return {
    notices: [...standing.values()],
    replaced: known.filter((notice) => says(standing.get(noticeKey(notice))!) !== says(notice)),
  };
}
