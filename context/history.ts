import { createHistory } from "@/lib/session/history";

/** What this tab can undo: edits, and whatever replaces or removes a schedule. */
export const undoHistory = createHistory();
