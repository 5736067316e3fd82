import { dequal } from "dequal/lite";
import type { Edits } from "@/lib/model/edits";

/** Does to `now` what turned `before` into `after`, and leaves the rest, such as another tab's changes, alone. */
export function replayList<Item>(
  now: readonly Item[],
  before: readonly Item[],
  after: readonly Item[],
  keyOf: (item: Item) => string,
): Item[] {
  const byKey = (items: readonly Item[]) => new Map(items.map((item) => [keyOf(item), item]));
  const [result, old, next] = [byKey(now), byKey(before), byKey(after)];
  for (const key of old.keys()) if (!next.has(key)) result.delete(key);
  for (const [key, item] of next) if (!dequal(old.get(key), item)) result.set(key, item);
  return [...result.values()];
}

export function replayEdits(now: Edits, before: Edits, after: Edits): Edits {
  const idOf = ({ id }: { id: string }) => id;
  return {
    classes: replayList(now.classes, before.classes, after.classes, idOf),
    events: replayList(now.events, before.events, after.events, idOf),
    names: replayList(now.names, before.names, after.names, idOf),
    dated: replayList(now.dated, before.dated, after.dated, idOf),
  };
}
