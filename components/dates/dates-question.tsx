import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useDates, useWeek } from "@/context/user-context";
import { formatDateRange } from "@/lib/model/date";
import {
  calendarAlone,
  disagreements,
  settleDisagreements,
  type Disagreement,
} from "@/lib/schedule/calendar/own-dates";
import { changeDates } from "@/lib/student/tab/dispatch";

/** Asks whose days are right, where the student typed a test week or a holiday and other days were then published. */
export default function DatesQuestion() {
  const { base, owner } = useWeek();
  const { own } = useDates();
  const published = calendarAlone(base?.dates ?? null);
  const open = disagreements(published, own);
  if (!published || !own || open.length === 0) return null;
  const answer = (holds: keyof Disagreement, label: string) =>
    changeDates(owner, label, [{ id: own.id, ...settleDisagreements(published, own, holds) }]);
  return (
    <Notice
      kind="warning"
      isNews
      title={`Which dates are right for ${open.map((each) => each.published.name).join(" and ")}?`}
      actions={
        <>
          <Button variant="primary" onClick={() => answer("published", "Took the published dates")}>
            The published ones
          </Button>
          <Button onClick={() => answer("mine", "Kept your dates")}>Mine</Button>
        </>
      }
    >
      {open.map((each, at) => (
        <p key={at}>
          You typed {formatDateRange(each.mine, "short")}. The published calendar says{" "}
          {formatDateRange(each.published, "short")}.
        </p>
      ))}
    </Notice>
  );
}
