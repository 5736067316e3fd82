import { Dialog } from "@/components/ui/dialog";
import { useDates, useWeek } from "@/context/user-context";
import { calendarAlone, changesOver } from "@/lib/schedule/calendar/own-dates";
import { changeDates } from "@/lib/student/tab/dispatch";
import { DatesForm } from "./dates-form";

export default function DatesDialog({ onClose }: { onClose: () => void }) {
  const { termDates, term: id } = useDates();
  const { base, owner } = useWeek();
  return (
    <Dialog title="The term's dates" wide onClose={onClose}>
      <DatesForm
        initial={calendarAlone(termDates)}
        onSave={(dates) => {
          changeDates(owner, "Saved the dates", [{ id, ...changesOver(base?.dates ?? null, dates) }]);
          onClose();
        }}
      />
    </Dialog>
  );
}
