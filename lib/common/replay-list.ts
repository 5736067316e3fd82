// Undo, and changes from two tabs: do to what is stored `now` what turned `before` into `after`, and no more.
import { dequal } from "dequal/lite";

/** Item by item. An item that comes back takes its old place. `merge` gives a changed one; undefined removes it. */
export function replayList<Item>(
  now: readonly Item[],
  before: readonly Item[],
  after: readonly Item[],
  keyOf: (item: Item) => string,
  merge: (now?: Item, before?: Item, after?: Item) => Item | undefined = (_now, _before, next) => next,
): Item[] {
  const byKey = (items: readonly Item[]) => new Map(items.map((item) => [keyOf(item), item]));
  const [result, old, next] = [byKey(now), byKey(before), byKey(after)];
  const order = [...result.keys()];
  let follower = -1;
  for (const key of [...next.keys()].reverse()) {
    if (order.includes(key)) follower = order.indexOf(key);
    else order.splice(follower < 0 ? result.size : follower, 0, key);
  }
  return order.flatMap((key) => {
    const isChanged = !dequal(old.get(key), next.get(key));
    return (isChanged ? merge(result.get(key), old.get(key), next.get(key)) : result.get(key)) ?? [];
  });
}

type Plain = Record<string, unknown>;

const isPlain = (value: unknown): value is Plain =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const hasIds = (value: unknown): value is { id: string }[] =>
  Array.isArray(value) && value.every((item) => isPlain(item) && "id" in item);

/** The fields that collect what a student does, as a class's `marks` do. The others say what it is done to. */
const CONTENTS = ["changes", "later", "marks", "classes", "figures", "members", "leftOut"];

/** The value with nothing done to it yet, which is what its absence means. An extra class is its `changes`. */
function emptied(value: Plain, name: string): Plain {
  if (CONTENTS.includes(name)) return {};
  const isContent = (field: string) => CONTENTS.includes(field) && value.kind !== "extra";
  const empty = (inner: unknown) => (Array.isArray(inner) ? [] : {});
  return Object.fromEntries(
    Object.entries(value).map(([field, inner]) => [field, isContent(field) ? empty(inner) : inner]),
  );
}

function replayValue(now: unknown, before: unknown, after: unknown, name = ""): unknown {
  if (dequal(before, after)) return now;
  if (dequal(now, before)) return after;
  if (hasIds(now) && hasIds(before) && hasIds(after))
    return replayList(now, before, after, ({ id }) => id, replayValue as () => undefined);
  const known = [before, after, now].filter((value) => value !== undefined);
  // The fields of a cancellation do not mix with those of a move, nor a weekly rule's with a monthly one's.
  if (!known.every(isPlain) || new Set(known.map(({ kind }) => kind)).size > 1) return after;

  const blank = emptied(known[0]!, name);
  const [ofNow, old, next] = [now, before, after].map((value) => (value ?? blank) as Plain) as [
    Plain,
    Plain,
    Plain,
  ];
  const isRetimed = old.start !== next.start || old.end !== next.end;
  const fields = Object.keys({ ...ofNow, ...next }).flatMap((field) => {
    // Start and end change as a pair, or another tab's end could come before this start.
    const isTime = isRetimed && (field === "start" || field === "end");
    const value = isTime ? next[field] : replayValue(ofNow[field], old[field], next[field], field);
    return value === undefined ? [] : [[field, value] as const];
  });
  const result = Object.fromEntries(fields);
  const isGone = (now === undefined || after === undefined) && dequal(result, blank);
  return isGone ? undefined : result;
}

/**
 * Field by field, through objects and lists of items with ids. If one tab gave a class a room and another a note,
 * undoing the first leaves the note.
 */
export const replay = <Value>(now: Value, before: Value, after: Value): Value =>
  replayValue(now, before, after) as Value;
