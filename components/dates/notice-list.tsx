import { Trash2 } from "lucide-react";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import { useNow } from "@/context/use-now";
import { useDates, useWeek } from "@/context/user-context";
import { byRange } from "@/lib/calendar/date";
import { periodOfNotice, titleOfNotice } from "@/lib/calendar/describe-notice";
import type { TermNotice } from "@/lib/model/dates";
import { dispatch } from "@/lib/tab/dispatch";
import { PeriodList } from "./period-list";

/** The published notices for this sheet and the student's own: those to come, then those that are over. */
export function NoticeList() {
  const { dates, own, term: id } = useDates();
  const { owner } = useWeek();
  const today = useNow().date;
  const mine = own?.notices ?? [];
  const notices = [...(dates?.notices ?? [])].sort(
    (a, b) => Number(a.to < today) - Number(b.to < today) || byRange(a, b),
  );
  if (notices.length === 0) return null;

  function remove(notice: TermNotice): void {
    const others = mine.filter((other) => other !== notice);
    dispatch({ type: "changedDates", owner, label: "Removed the notice", terms: [{ id, notices: others }] });
  }

  const periods = notices.map((notice) => ({
    ...periodOfNotice(notice),
    aside: mine.includes(notice) && (
      <>
        <Badge color="violet">Yours</Badge>
        <IconButton
          icon={Trash2}
          label={`Remove ${titleOfNotice(notice)}`}
          className="-mx-2"
          onClick={() => remove(notice)}
        />
      </>
    ),
  }));
  return (
    <Panel title="Notices" aria-label="Notices">
      <PeriodList periods={periods} today={today} />
    </Panel>
  );
}
