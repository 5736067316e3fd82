// Short forms of the events that most components send.
import type { Attendance } from "@/lib/model/attendance";
import type { Edits } from "@/lib/model/edits";
import type { Link } from "@/lib/model/link";
import type { Settings } from "@/lib/model/settings";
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

export function changeAttendance(
  label: string,
  change: (all: Attendance) => Partial<Attendance>,
  quiet?: boolean,
): void {
  dispatch({
    type: "changed",
    label,
    quiet,
    change: ({ attendance: all }) => ({ attendance: { ...all, ...change(all) } }),
  });
}

export function changeSettings(change: Partial<Settings>): void {
  const label = "Changed a setting";
  dispatch({
    type: "changed",
    label,
    quiet: true,
    change: ({ settings }) => ({ settings: { ...settings, ...change } }),
  });
}

/** For what the app remembers unasked, which is no step to undo. */
export function noteInSettings(change: (settings: Settings) => Partial<Settings>): void {
  dispatch({ type: "noted", change: ({ settings }) => ({ settings: { ...settings, ...change(settings) } }) });
}

export function dismiss(id: string): void {
  noteInSettings(({ dismissed }) => ({ dismissed: [...new Set([...dismissed, id])] }));
}
