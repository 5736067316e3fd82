import { useSettings } from "@/context/user-context";
import type { DateChange } from "@/lib/model/edits";
import { describeChange, nameOfChange } from "@/lib/schedule/calendar/describe";

/** `name` is the class's, where the student calls it something else than the sheet does. */
export function ChangeSummary({ change, name }: { change: DateChange; name?: string }) {
  const { clock } = useSettings();
  return (
    <p className="min-w-0 wrap-anywhere">
      <span className="font-semibold">{nameOfChange(change, name)}</span>{" "}
      <span className="text-muted block">{describeChange(change, clock)}</span>
    </p>
  );
}
