import { replayList } from "@/lib/common/replay-list";
import type { Edits } from "@/lib/model/edits";

export function replayEdits(now: Edits, before: Edits, after: Edits): Edits {
  const idOf = ({ id }: { id: string }) => id;
  return {
    classes: replayList(now.classes, before.classes, after.classes, idOf),
    events: replayList(now.events, before.events, after.events, idOf),
    names: replayList(now.names, before.names, after.names, idOf),
    dated: replayList(now.dated, before.dated, after.dated, idOf),
  };
}
