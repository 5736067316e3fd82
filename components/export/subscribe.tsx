import { MissingPapers } from "@/components/exams/missing-papers";
import { Loading, Notice } from "@/components/ui/notice";
import { useDates, useWeek } from "@/context/user-context";
import { IS_STATIC_SITE } from "@/lib/common/host";
import { USUAL_REMINDER } from "@/lib/export/calendar-events";
import { feedsOfWeek, isApple } from "@/lib/export/subscribe";
import { describeLink } from "@/lib/model/link";
import { myExams } from "@/lib/schedule/calendar/my-exams";
import { entryOfClass } from "@/lib/schedule/week/entries";
import { FeedLinks } from "./feed-links";

/** For a week that has a feed. */
export function Subscribe() {
  const { base, sheet } = useWeek();
  const published = useDates().published.value?.exams ?? [];
  if (!base || (IS_STATIC_SITE && !sheet.value))
    return sheet.error ? <Notice kind="error" title={sheet.error} /> : <Loading label="Loading…" />;
  const { feeds, unlike } = feedsOfWeek(base.link, IS_STATIC_SITE ? sheet.value : null);
  return (
    <>
      <p className="bg-raised rounded-2xl px-4 py-3 text-sm">
        It follows timetable updates, holidays and exams by itself. Your own edits and tasks aren&apos;t
        included. {unlike.join(" ")} {feeds.length > 1 && <b>Add all {feeds.length} parts.</b>}
      </p>
      {feeds.map((feed) => (
        <FeedLinks
          key={feed.path}
          feed={feed}
          name={`JIIT ${describeLink(base.link)}`}
          labelled={feeds.length > 1}
        />
      ))}
      <p className="text-muted text-sm">
        {isApple(navigator.userAgent)
          ? `For a reminder ${USUAL_REMINDER} minutes before each class, turn “Remove Alerts” off.`
          : "For a reminder, turn on notifications in that calendar's settings."}
      </p>
      <MissingPapers missing={myExams(published, base.week.classes.map(entryOfClass)).missing} />
    </>
  );
}
