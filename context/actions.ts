import { replayEdits } from "@/lib/edits/replay";
import { sameEdits, type Edits } from "@/lib/model/edits";
import { EMPTY_LINK, linkKey, linkQuery, parseLink, type Link } from "@/lib/model/link";
import type { BaseWeek } from "@/lib/model/week";
import { FRAGMENT_MARK } from "@/lib/share/mark";
import { keepUnsavedWork, removeConfig } from "@/lib/storage/configs";
import { changeMyEdits, installMine } from "@/lib/storage/mine";
import { dropDraft, markOwn, saveDraft } from "@/lib/storage/ownership";
import { configsStore, mineStore, weekStore, type Mine, type WeekCache } from "@/lib/storage/stores";
import { visitStore, type Draft } from "@/lib/storage/visit";
import { undoHistory } from "./history";
import type { UrlMode, WriteLink } from "./use-url-link";

export interface Actions {
  /** Changes the form's choices. */
  changeLink: (patch: Partial<Link>, mode?: UrlMode) => void;
  /** Changes the edits, as one step to undo. The label says what was done: "Deleted Physics". */
  changeEdits: (label: string, change: (edits: Edits) => Edits) => void;
  /** Makes this the student's schedule, as one step to undo. Unsaved edits are first kept as a config. */
  replaceMine: (label: string, mine: Mine, base: BaseWeek | null) => void;
  openDraft: () => void;
  backToMine: () => void;
}

export function clearFragment(): void {
  if (location.hash.startsWith(FRAGMENT_MARK))
    history.replaceState(null, "", location.pathname + location.search);
}

/** Shows the stored schedule, leaving any draft behind. */
export function showMine(writeLink: WriteLink, mode: UrlMode): Promise<unknown> {
  const link = mineStore.get().link ?? EMPTY_LINK;
  dropDraft();
  markOwn(linkKey(link));
  // The step that is left keeps its fragment, for Back. nuqs carries it along to the new one.
  if (mode === "push") return writeLink(link, mode).then(clearFragment);
  clearFragment();
  return writeLink(link, mode);
}

export function createActions(link: Link, draft: Draft | null, writeLink: WriteLink): Actions {
  const key = linkKey(link);

  function changeShownEdits(change: (edits: Edits) => Edits): void {
    if (!draft) return changeMyEdits(change);
    const current = visitStore.get().draft ?? draft;
    saveDraft({ ...current, edits: change(current.edits) }, key);
  }

  function install(mine: Mine, cache: WeekCache): void {
    installMine(mine, cache);
    void showMine(writeLink, "replace");
  }

  return {
    changeLink(patch, mode = "push") {
      const next = linkKey(parseLink(new URLSearchParams(linkQuery({ ...link, ...patch }))).link);
      if (draft) saveDraft(draft, key, next);
      else [key, next].forEach(markOwn);
      void writeLink(patch, mode);
    },

    changeEdits(label, change) {
      changeShownEdits((before) => {
        const after = change(before);
        undoHistory.record({
          label,
          inDraft: draft !== null,
          undo: () => changeShownEdits((edits) => replayEdits(edits, after, before)),
          redo: () => changeShownEdits((edits) => replayEdits(edits, before, after)),
        });
        return after;
      });
    },

    replaceMine(label, mine, base) {
      const before = [mineStore.get(), weekStore.get()] as const;
      let kept: string | null = null;
      const redo = () => {
        kept = keepUnsavedWork();
        install(mine, { base, lastSeen: null });
      };
      const undo = () => {
        // Another tab may have edited it since.
        if (!sameEdits(mineStore.get().edits, mine.edits)) keepUnsavedWork();
        const copy = configsStore.get().find(({ id }) => id === kept);
        if (copy && sameEdits(copy.edits, before[0].edits)) removeConfig(copy.id);
        install(...before);
      };
      redo();
      undoHistory.record({
        label: kept ? `${label}. Your earlier schedule is under Saved` : label,
        undo,
        redo,
      });
    },

    openDraft: () => saveDraft({ ...draft, opened: true }, key),

    backToMine: () => void showMine(writeLink, "push"),
  };
}
