import { MissingPapers } from "@/components/exams/missing-papers";
import { Button, buttonClass } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useDates, useWeek } from "@/context/user-context";
import { myExams } from "@/lib/calendar/my-exams";
import { subscribeLinks } from "@/lib/export/subscribe";
import { describeLink } from "@/lib/model/labels";
import { entryOfClass } from "@/lib/week/entries";

const APPS = { google: "Google", apple: "Apple", outlook: "Outlook" } as const;

export function Subscribe({ onUseFile }: { onUseFile: () => void }) {
  const { base } = useWeek();
  const published = useDates().published.value?.exams ?? [];
  const fileButton = <Button onClick={onUseFile}>Use the calendar file</Button>;
  if (base?.origin !== "published" || !base.dates || !base.link.term) {
    return (
      <Notice title="This week has no subscription" actions={fileButton}>
        {base?.origin === "published"
          ? "Its term's dates are not published yet."
          : "It is from a file that only your browser has, and a subscription comes from our server."}
      </Notice>
    );
  }
  const links = subscribeLinks(
    location.origin,
    { ...base.link, term: base.link.term },
    `JIIT ${describeLink(base.link)}`,
  );
  return (
    <>
      <p className="text-muted text-sm">
        Add it once. Revisions, holidays and exams then reach your calendar by themselves, usually within a
        day.
      </p>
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
      <MissingPapers missing={myExams(published, base.week.classes.map(entryOfClass)).missing} />
      <Notice kind="warning" title="A subscription cannot hold your edits" actions={fileButton}>
        It has the published classes and dates, without your changes, notes or events.
      </Notice>
    </>
  );
}
