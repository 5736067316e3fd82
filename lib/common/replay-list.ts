import { dequal } from "dequal/lite";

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
