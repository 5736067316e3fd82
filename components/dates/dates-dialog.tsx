import { Dialog } from "@/components/ui/dialog";
import { useUser } from "@/context/user-context";
import { DatesForm } from "./dates-form";
import { saveOwnDates, useTerm } from "./own-dates";

export default function DatesDialog({ onClose }: { onClose: () => void }) {
  const { termDates } = useUser();
  const { id } = useTerm();
  return (
    <Dialog title="The term's dates" wide onClose={onClose}>
      <DatesForm
        initial={termDates}
        onSave={(dates) => {
          saveOwnDates("Saved the dates", { id, dates });
          onClose();
        }}
      />
    </Dialog>
  );
}
