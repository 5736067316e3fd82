import { Download } from "lucide-react";
import { Button } from "@/components/ui/button";
import { FieldError } from "@/components/ui/field";
import { calendarDescription, calendarEvents } from "@/lib/export/calendar-events";
import type { CalendarExport } from "./calendar-options";
import { useSaveFile } from "./use-save-file";

export function IcsExport({ source, name, reminder }: CalendarExport) {
  const { save, failure } = useSaveFile();

  async function makeIcs(): Promise<string> {
    const { sequenceAt, toIcs } = await import("@/lib/export/ics");
    return toIcs(calendarEvents({ ...source, sequence: sequenceAt(Date.now()) }), {
      name,
      description: calendarDescription(source),
      reminder,
    });
  }

  return (
    <>
      <Button variant="primary" icon={Download} className="w-full" onClick={() => save("ics", makeIcs)}>
        Save the .ics file
      </Button>
      <FieldError>{failure}</FieldError>
      <p className="text-muted text-sm">
        Open it with your calendar app, best into a calendar of its own. A newer file updates the same events,
        but cannot remove one.
      </p>
    </>
  );
}
