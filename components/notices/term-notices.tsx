import { Notice } from "@/components/ui/notice";
import { useSettings } from "@/context/use-settings";
import { formatDate, formatDateRange } from "@/lib/calendar/date";
import { titleOfNotice } from "@/lib/calendar/describe-notice";
import { hashText } from "@/lib/common/hash";
import type { TermNotice } from "@/lib/model/dates";
import { dismiss } from "@/lib/storage/stores";

const idOf = (notice: TermNotice) => `notice:${notice.from}/${hashText(notice.to + titleOfNotice(notice))}`;

/** Dates are spelled out, since the page may be painted again on a later day. */
export function TermNotices({ notices }: { notices: TermNotice[] }) {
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
