import { Trash2 } from "lucide-react";
import { useEntryActions } from "@/components/entry/use-entry-actions";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { useSettings } from "@/context/use-settings";
import { useUser } from "@/context/user-context";
import { describeWhen } from "@/lib/calendar/describe-when";
import { countOf } from "@/lib/common/words";

export function DeletedClasses() {
  const { deleted } = useUser();
  const { clock } = useSettings();
  const { restore } = useEntryActions();
  if (deleted.length === 0) return null;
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
