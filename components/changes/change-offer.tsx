import { dequal } from "dequal/lite";
import { Check } from "lucide-react";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { AppLink } from "@/components/ui/app-link";
import { Button, buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useSettings, useWeek } from "@/context/user-context";
import { describeLink, placeKey, type Link } from "@/lib/model/link";
import { describeChange, nameOfChange } from "@/lib/schedule/calendar/describe";
import { landingOf } from "@/lib/schedule/edits/place-change";
import type { SentChange } from "@/lib/student/share/change-link";
import { dateActions } from "@/lib/student/tab/entry-actions";

/** The one tap that takes a change into my week, or why there is none. */
export function ChangeOffer({ sent, mine }: { sent: SentChange; mine: Link }) {
  const week = useWeek();
  const { dates } = useDates();
  const { clock } = useSettings();
  const { date, kind, changes } = sent.change;
  const term = useTermEntries({ from: date, to: date });
  if (term.loading || term.error) return <RevisionsStatus term={term} />;
  const landing = placeKey(mine) === placeKey(sent.link) && landingOf(sent.change, term.entries, dates);
  if (!landing || !landing.fits) {
    return (
      <Notice
        kind="warning"
        title={`Your week has no such ${kind === "extra" ? "subject" : "class on that date"}`}
      >
        Your week is {describeLink(mine)}. Nothing has been changed.
      </Notice>
    );
  }

  const { change, name, replaces } = landing;
  if (replaces?.kind === kind && replaces.date === date && dequal(replaces.changes, changes)) {
    const shown = { view: "day", date: changes.date ?? date };
    return (
      <Notice
        title="This change is in your week"
        actions={
          <AppLink to="/timeline" params={shown} className={buttonClass("primary")}>
            See that day
          </AppLink>
        }
      />
    );
  }
  const take = () =>
    dateActions(week, term.entries).save(`Took the change to ${nameOfChange(change, name)}`, change);
  return (
    <>
      {kind === "extra" && mine.batch !== sent.link.batch && (
        <Notice
          kind="warning"
          title={`It was sent from ${sent.link.batch}. Check that it is for ${mine.batch} too.`}
        />
      )}
      {replaces && (
        <Notice
          kind="warning"
          title={`It takes the place of your own change: ${describeChange(replaces, clock)}`}
        />
      )}
      <Button variant="primary" icon={Check} className="w-full" onClick={take}>
        Add to my week
      </Button>
      <p className="text-muted text-sm">Your other edits stay as they are.</p>
    </>
  );
}
