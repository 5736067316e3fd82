import { Trash2 } from "lucide-react";
import { useWeeklyActions } from "@/components/entry/use-move";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { useSettings, useWeek } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { describeWhen } from "@/lib/schedule/calendar/describe";

export default function DeletedClasses() {
  const { deleted } = useWeek();
  const { clock } = useSettings();
  const { restore } = useWeeklyActions();
  return (
    <Disclosure icon={Trash2} title={countOf(deleted.length, "deleted class", "deleted classes")}>
      {deleted.map((entry) => (
        <div key={entry.key} className="flex items-center justify-between gap-3">
          <p className="min-w-0 wrap-anywhere">
            <span className="font-semibold">{entry.name}</span>
            <span className="text-muted block">{describeWhen(entry, clock)}</span>
          </p>
          <Button aria-label={`Restore ${entry.name}`} onClick={() => restore(entry)}>
            Restore
          </Button>
        </div>
      ))}
    </Disclosure>
  );
}
