import { DatesFailure } from "@/components/dates/dates-failure";
import { Notice } from "@/components/ui/notice";
import { useDates, useLink, useNow, useSettings } from "@/context/user-context";
import { hashText } from "@/lib/common/hash";
import type { TermNotice } from "@/lib/model/dates";
import { addDays, formatDate, formatDateRange } from "@/lib/model/date";
import { comingNotices, titleOfNotice } from "@/lib/schedule/calendar/term-dates";
import { dismiss } from "@/lib/student/tab/dispatch";

const idOf = (notice: TermNotice) => `notice:${notice.from}/${hashText(notice.to + titleOfNotice(notice))}`;

/** Dates are spelled out, since the page may be painted again on a later day. */
function TermNotices({ notices }: { notices: TermNotice[] }) {
  const { dismissed } = useSettings();
  return notices
    .filter((notice) => !dismissed.includes(idOf(notice)))
    .map((notice, at) => {
      const when =
        notice.from === notice.to ? formatDate(notice.from, "weekday") : formatDateRange(notice, "short");
      return (
        <Notice
          key={at}
          isNews
          title={`${when} · ${titleOfNotice(notice)}`}
          onDismiss={() => dismiss(idOf(notice))}
        />
      );
    });
}

/** What has been announced for today and tomorrow, which leads the other notices; or for the days after. */
export function DatesNotices({ when }: { when: "soon" | "later" }) {
  const [{ undated }, today] = [useLink(), useNow().date];
  const notices = comingNotices(useDates().dates, today).filter(
    ({ from }) => from <= addDays(today, 1) === (when === "soon"),
  );
  return (
    <>
      {when === "later" && <DatesFailure />}
      {!undated && notices.length > 0 && <TermNotices notices={notices} />}
    </>
  );
}
