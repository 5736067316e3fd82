import { ChangeList } from "@/components/schedule/change-list";
import { Notice } from "@/components/ui/notice";
import { useTermEntries } from "@/context/use-term-entries";
import { useNow, useSettings } from "@/context/user-context";
import { addDays, formatDate } from "@/lib/model/date";
import { changesOfRevisions } from "@/lib/schedule/revisions/changes";
import { dismiss } from "@/lib/student/tab/dispatch";

/** What a revision that holds from one of the next seven days changes for me. */
export default function ComingRevision() {
  const today = useNow().date;
  const to = addDays(today, 7);
  const { revisions } = useTermEntries({ from: today, to });
  const { dismissed } = useSettings();
  return changesOfRevisions(revisions)
    .filter(
      ({ date, changes }) =>
        today < date && date <= to && changes.length > 0 && !dismissed.includes(`revision:${date}`),
    )
    .map(({ date, changes }) => (
      <Notice
        key={date}
        isNews
        title={`Your timetable changes on ${formatDate(date, "weekday")}`}
        onDismiss={() => dismiss(`revision:${date}`)}
      >
        <ChangeList changes={changes} />
      </Notice>
    ));
}
