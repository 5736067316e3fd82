import { NO_EDITS } from "@/lib/model/edits";
import { EMPTY_LINK, linkKey } from "@/lib/model/link";
import { mineStore } from "./stores";
import { visitStore, type Draft, type Visit } from "./visit";

// Browsers keep about 50 steps of history for a tab.
const MAX_KEYS = 100;

const withKey = (keys: string[], key: string) =>
  keys.includes(key) ? keys : [...keys, key].slice(-MAX_KEYS);

const NEW_DRAFT: Draft = { keys: [], fragment: "", edits: NO_EDITS, carried: null, opened: false };

/** The unsaved draft that a link is shown as, or null where the link is the student's own. */
export function draftFor(key: string, visit: Visit, isMine: boolean): Draft | null {
  if (visit.draft?.keys.includes(key)) return visit.draft;
  return key === "" || isMine || visit.own.includes(key) ? null : NEW_DRAFT;
}

export function markOwn(key: string): void {
  visitStore.update((visit) => {
    const { own, draft } = visit;
    if (own.includes(key) && !draft?.keys.includes(key)) return visit;
    return {
      ...visit,
      own: withKey(own, key),
      draft: draft && { ...draft, keys: draft.keys.filter((other) => other !== key) },
    };
  });
}

/** Stores the draft as covering these links too. */
export function saveDraft(draft: Partial<Draft>, ...keys: string[]): void {
  const whole = { ...NEW_DRAFT, ...draft };
  visitStore.update((visit) => ({
    ...visit,
    draft: { ...whole, keys: keys.filter(Boolean).reduce(withKey, whole.keys) },
  }));
}

export function dropDraft(): void {
  visitStore.update((visit) => (visit.draft ? { ...visit, draft: null } : visit));
}

/** A link that comes from outside is someone else's, even if the student once made the same one here. */
export function forgetLink(key: string): void {
  visitStore.update(({ own }) => ({ own: own.filter((other) => other !== key), draft: null }));
}

const myKey = () => linkKey(mineStore.get().link ?? EMPTY_LINK);

/** Notes the stored schedule's choices, and tells whether they have changed since this tab last did. */
export function lookAtMine(): boolean {
  const [{ saw }, key] = [visitStore.get(), myKey()];
  if (saw !== key) visitStore.update((visit) => ({ ...visit, saw: key }));
  return saw !== undefined && saw !== key;
}
