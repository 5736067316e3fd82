// Short forms of the two events that most components send.
import type { Edits } from "@/lib/model/edits";
import type { Link } from "@/lib/model/link";
import type { Owner, UrlMode } from "@/lib/student/session/events";
import { dispatch } from "./dispatch";

/** Changes the form's choices. */
export function changeLink(patch: Partial<Link>, mode: UrlMode = "push"): void {
  dispatch({ type: "chose", patch, mode });
}

/** Changes the owner's edits, as one step to undo. The label says what was done: "Deleted Physics". */
export function changeEdits(owner: Owner, label: string, change: (edits: Edits) => Edits): void {
  dispatch({ type: "edited", owner, label, change });
}
