import { MissingPapers } from "@/components/exams/missing-papers";
import { Button, buttonClass } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { useDates, useNow, useWeek } from "@/context/user-context";
import { BASE_PATH, IS_STATIC_SITE } from "@/lib/common/host";
import { endedOverAYearAgo } from "@/lib/export/feed-files";
import { feedsOfWeek, subscribeLinks, type Feed } from "@/lib/export/subscribe";
import { describeLink } from "@/lib/model/link";
import { myExams } from "@/lib/schedule/calendar/my-exams";
import { entryOfClass } from "@/lib/schedule/week/entries";

const APPS = { google: "Google", apple: "Apple", outlook: "Outlook" } as const;

function FeedLinks({ feed, name, labelled }: { feed: Feed; name: string; labelled: boolean }) {
  const links = subscribeLinks(
    location.origin + BASE_PATH + feed.path,
    labelled ? `${name} · ${feed.label}` : name,
  );
  return (
    <section aria-label={feed.label} className="space-y-2">
      {labelled && <h3 className="font-bold wrap-anywhere">{feed.label}</h3>}
      <div className="grid grid-cols-3 gap-2">
        {(["google", "apple", "outlook"] as const).map((app) => (
          <a
            key={app}
            href={links[app]}
            target={app === "apple" ? undefined : "_blank"}
            rel="noreferrer"
            className={buttonClass("primary")}
          >
            {APPS[app]}
          </a>
        ))}
      </div>
      <TextField
        label="Address for any other calendar"
        readOnly
        value={links.feed}
        onFocus={({ target }) => target.select()}
      />
    </section>
  );
}

export function Subscribe({ onUseFile }: { onUseFile: () => void }) {
  const { base, sheet } = useWeek();
  const published = useDates().published.value?.exams ?? [];
  const today = useNow().date;
  const fileButton = <Button onClick={onUseFile}>Use the calendar file</Button>;
  if (base?.origin !== "published" || !base.dates || base.dates.unknown || !base.link.term) {
    return (
      <Notice title="You can't subscribe to this week" actions={fileButton}>
        {base?.origin === "published"
          ? "The term's dates aren't out yet."
          : "Its timetable is only on this device."}
      </Notice>
    );
  }
  if (IS_STATIC_SITE && endedOverAYearAgo(base.link.term, base.dates, today))
    return <Notice title="This term ended over a year ago, and has no subscription" actions={fileButton} />;
  if (IS_STATIC_SITE && !sheet.value)
    return sheet.error ? <Notice kind="error" title={sheet.error} /> : <Loading label="Loading…" />;
  const { feeds, unlike } = feedsOfWeek(base.link, IS_STATIC_SITE ? sheet.value : null);
  return (
    <>
      <p className="text-muted text-sm">
        {feeds.length > 1 ? `Add all ${feeds.length} parts once.` : "Add it once."} Updates, holidays and
        exams then arrive by themselves, usually within a day.
      </p>
      {feeds.map((feed) => (
        <FeedLinks
          key={feed.path}
          feed={feed}
          name={`JIIT ${describeLink(base.link)}`}
          labelled={feeds.length > 1}
        />
      ))}
      <MissingPapers missing={myExams(published, base.week.classes.map(entryOfClass)).missing} />
      <Notice kind="warning" title="Your own edits aren't included" actions={fileButton}>
        {unlike.join(" ")}
      </Notice>
    </>
  );
}
