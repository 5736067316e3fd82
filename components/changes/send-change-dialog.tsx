import { LinkOffer } from "@/components/share/link-offer";
import { Dialog } from "@/components/ui/dialog";
import { useLoaded } from "@/context/use-loaded";
import { useWeek } from "@/context/user-context";
import type { DateChange } from "@/lib/model/edits";
import { nameOfChange } from "@/lib/schedule/calendar/describe";
import { changePath } from "@/lib/student/share/change-link";
import { ChangeSummary } from "./change-summary";

export default function SendChangeDialog({ change, onClose }: { change: DateChange; onClose: () => void }) {
  const link = useWeek().base?.link;
  const path = useLoaded(link ? JSON.stringify([link, change]) : null, () => changePath(link!, change));
  return (
    <Dialog title="Send this change" onClose={onClose}>
      <LinkOffer path={path.value} error={path.error} title={nameOfChange(change)}>
        <ChangeSummary change={change} />
        <p className="text-muted text-sm">Classmates add it to their week with one tap.</p>
      </LinkOffer>
    </Dialog>
  );
}
