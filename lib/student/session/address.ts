// Whose link is in the address bar: mine, or a friend's.
import { dequal } from "dequal/lite";
import { hashText } from "@/lib/common/hash";
import { countEdits, NO_EDITS } from "@/lib/model/edits";
import { EMPTY_LINK, isSameLink, linkKey, type Link } from "@/lib/model/link";
import type { Draft } from "@/lib/model/stored";
import { putAway, takeUp } from "./schedules";
import { shownDraft, withEffect, withVisit, type Opened, type Turn, type UrlMode } from "./session";

// Browsers keep about 50 steps of history for a tab.
const MAX_KEYS = 100;

function withKey(keys: string[], { address }: Turn): string[] {
  const key = linkKey(address.link);
  return keys.includes(key) ? keys : [...keys, key].slice(-MAX_KEYS);
}

/** Takes the address as my own. */
export const asMine = (turn: Turn): Turn =>
  withVisit(turn, { own: withKey(turn.visit.own, turn), showsDraft: false });

/** Takes the address as this draft's. */
export const asDraft = (turn: Turn, draft: Draft): Turn =>
  withVisit(turn, { draft: { ...draft, keys: withKey(draft.keys, turn) }, showsDraft: true, choice: null });

export function goTo(
  turn: Turn,
  link: Link,
  how: { mode: UrlMode; path?: string; keepsFragment?: boolean },
): Turn {
  return withEffect({ ...turn, address: { link, problems: {} } }, { kind: "navigate", link, ...how });
}

export function showMine(turn: Turn, mode: UrlMode, path?: string): Turn {
  return withVisit(asMine(goTo(turn, turn.mine.link ?? EMPTY_LINK, { mode, path })), { choice: null });
}

function newDraft({ address }: Turn, attached: Opened["attached"]): Draft {
  const { fragment = "", edits = NO_EDITS, base = null } = attached ?? {};
  const id = `link-${hashText(linkKey(address.link) + fragment)}`;
  return { id, keys: [], fragment, edits, base, dates: [], corrections: {}, opened: false, changed: false };
}

/** A link with edits or a whole week: a draft, to take or leave. A bare week is mine if I have none. */
function openAttached(arrived: Turn, attached: NonNullable<Opened["attached"]>, known: Draft | null): Turn {
  const { mine, week } = arrived;
  const { edits, base, fragment } = attached;
  // With no query, the week in the fragment has its own link, and bare edits lie over mine.
  const link = linkKey(arrived.address.link) ? arrived.address.link : (base?.link ?? mine.link ?? EMPTY_LINK);
  const turn = isSameLink(link, arrived.address.link)
    ? arrived
    : goTo(arrived, link, { mode: "replace", keepsFragment: true });
  if (known?.fragment === fragment) return asDraft(turn, known);
  if (mine.link === null && countEdits(edits) === 0)
    return showMine(takeUp(putAway(turn)[0], { id: turn.freshId, link, edits, base }), "replace");
  const sameWeek = !base || base.version === week.base?.version;
  const isMyOwnLink = isSameLink(mine.link, link) && dequal(mine.edits, edits) && sameWeek;
  return isMyOwnLink ? showMine(turn, "replace") : asDraft(turn, newDraft(turn, attached));
}

/** The page has loaded, or Back, Forward or a link has changed the address. This never changes my picks. */
export function openAddress(before: Turn, { address, attached, fromOutside, isComparison }: Opened): Turn {
  const key = linkKey(address.link);
  const { mine, visit } = before;
  // A link from outside is someone else's, even if I once made the same one in this tab.
  const own = fromOutside ? visit.own.filter((other) => other !== key) : visit.own;
  const turn = withVisit({ ...before, ready: true, address }, { own });
  const known = fromOutside ? null : visit.draft;
  const ofThisLink = known?.keys.includes(key) ? known : null;

  if (attached) return openAttached(turn, attached, known);
  if (fromOutside && isComparison) return showMine(turn, "replace");
  if (ofThisLink && visit.showsDraft) return turn;
  if (mine.link === null) return asMine(turn);
  if (key === "" && Object.keys(address.problems).length === 0) return showMine(turn, "replace");
  if (key === "" || key === linkKey(mine.link) || own.includes(key)) return asMine(turn);
  return asDraft(turn, ofThisLink ?? newDraft(turn, undefined));
}

/** A friend may send my own link with their edits. Back then removes only the fragment, which ends their draft. */
export function removeFragment(turn: Turn): Turn {
  const key = linkKey(turn.address.link);
  const isOwn = isSameLink(turn.mine.link, turn.address.link) || turn.visit.own.includes(key);
  return shownDraft(turn) && isOwn ? asMine(turn) : turn;
}
