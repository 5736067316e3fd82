import { upsert } from "@/lib/common/by-id";
import type { Edits } from "@/lib/model/edits";

/** Does to `current` what turned `from` into `to`, and leaves the rest, such as another tab's edits, alone. */
export function replayEdits(current: Edits, from: Edits, to: Edits): Edits {
  function replay<Item extends { id: string }>(now: Item[], before: Item[], after: Item[]): Item[] {
    const untouched = new Set(before.map((item) => JSON.stringify(item)));
    const gone = before.filter(({ id }) => !after.some((item) => item.id === id));
    const kept = now.filter(({ id }) => !gone.some((item) => item.id === id));
    return after.filter((item) => !untouched.has(JSON.stringify(item))).reduce(upsert, kept);
  }
  return {
    classes: replay(current.classes, from.classes, to.classes),
    events: replay(current.events, from.events, to.events),
    names: replay(current.names, from.names, to.names),
  };
}
