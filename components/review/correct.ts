import { undoHistory } from "@/context/history";
import type { Correction } from "@/lib/model/catalog";
import { placeKey, type Place } from "@/lib/model/place";
import type { KnownRef } from "@/lib/my-sheets/known-sheets";
import { mergeCorrections, sameText } from "@/lib/revisions/corrections";
import { changeCorrections, correctionsStore } from "@/lib/storage/corrections";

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
