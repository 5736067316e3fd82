import { DatesFailure } from "@/components/dates/dates-failure";
import { useNow } from "@/context/use-now";
import { useDates, useLink } from "@/context/user-context";
import { comingNotices } from "@/lib/calendar/term-dates";
import { TermNotices } from "./term-notices";

/** What has been announced for the coming days, and a failure to learn of it. */
export function DatesNotices() {
  const { undated } = useLink();
  const notices = comingNotices(useDates().dates, useNow().date);
  return (
    <>
      <DatesFailure />
      {!undated && notices.length > 0 && <TermNotices notices={notices} />}
    </>
  );
}
