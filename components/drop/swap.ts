import { undoHistory } from "@/context/history";
import type { DroppedSheet } from "@/lib/model/dropped";
import { changeDropped } from "@/lib/storage/records";
import { swapSheets } from "@/lib/storage/revisions";

export interface Swap {
  out: DroppedSheet[];
  added: DroppedSheet[];
}

/** What goes with a swap, each way. */
interface Along {
  redo: () => void;
  undo: () => void;
}

/** Changes the dropped sheets, as one step to undo. */
export async function swapWithUndo(label: string, { out, added }: Swap, along?: Along): Promise<void> {
  const redo = () => changeDropped((sheets) => swapSheets(sheets, out, added)).then(along?.redo);
  const undo = () => changeDropped((sheets) => swapSheets(sheets, added, out)).then(along?.undo);
  await redo();
  undoHistory.record({ label, undo, redo });
}
