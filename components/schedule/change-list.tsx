import { Badge } from "@/components/ui/badge";
import { useSettings } from "@/context/user-context";
import { TYPE_NAMES } from "@/lib/model/entry";
import { describeSlot } from "@/lib/schedule/calendar/describe";
import { describeDifference } from "@/lib/schedule/edits/describe-difference";
import type { Change } from "@/lib/schedule/revisions/changes";

const LABELS = { added: "Added", removed: "Removed", moved: "Moved", room: "Room", teacher: "Teacher" };

/** What differs between two weeks, a class a line. */
export function ChangeList({ changes }: { changes: Change[] }) {
  const { clock } = useSettings();
  return (
    <ul className="space-y-2 text-sm">
      {changes.map((change, at) => (
        <li key={at} className="text-muted wrap-anywhere">
          {change.kind !== "changed" && (
            <Badge color={change.kind === "added" ? "lime" : "rose"}>{LABELS[change.kind]}</Badge>
          )}{" "}
          <span className="text-ink font-semibold">{change.item.subject}</span> (
          {TYPE_NAMES[change.item.type].toLowerCase()}), {describeSlot(change.item, clock)}
          {change.kind === "changed" &&
            change.differences.map((difference) => (
              <span key={difference} className="mt-0.5 block">
                <Badge color="sky">{LABELS[difference]}</Badge>{" "}
                {describeDifference(difference, change.was, change.item, clock)}
              </span>
            ))}
        </li>
      ))}
    </ul>
  );
}
