import { undoHistory } from "@/context/history";
import type { KnownRef } from "@/context/known-sheets";
import type { Correction } from "@/lib/schedule/catalog";
import { changeCorrections, correctionsStore } from "@/lib/storage/corrections";
import { placeKey, type Place } from "@/lib/storage/dropped";
import { mergeCorrections } from "@/lib/terms/corrections-file";

/** Whether a correction of one text would apply to the other. */
export function sameText(a: { text: string }, b: { text: string }): boolean {
  return a.text.replace(/\s+/g, "") === b.text.replace(/\s+/g, "");
}

/** Adds corrections, or takes them back, as one step to undo. */
export function correctWithUndo(
  label: string,
  place: Place,
  { add = [], remove = [] }: { add?: Correction[]; remove?: Correction[] },
): void {
  const isTouched = (correction: Correction) =>
    [...add, ...remove].some((other) => sameText(correction, other));
  const before = (correctionsStore.get()[placeKey(place)] ?? []).filter(isTouched);
  const put = (corrections: Correction[]) =>
    changeCorrections(place, (own) =>
      mergeCorrections(
        own.filter((correction) => !isTouched(correction)),
        corrections,
      ),
    );
  put(add);
  undoHistory.record({ label, undo: () => put(before), redo: () => put(add) });
}

export function placeOf({ term, sheet: { campus, year } }: KnownRef): Place {
  return { term: term.id, campus, year };
}
