"use client";

import { dequal } from "dequal/lite";
import { Check } from "lucide-react";
import { useSyncExternalStore } from "react";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { SheetStatus } from "@/components/schedule/sheet-status";
import { AppLink } from "@/components/ui/app-link";
import { Button, buttonClass } from "@/components/ui/button";
import { Loading, Notice } from "@/components/ui/notice";
import { PageHeader, Panel } from "@/components/ui/page";
import { useLoaded } from "@/context/use-loaded";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useLink, useSettings, useWeek } from "@/context/user-context";
import { describeLink, linkKey, placeKey, type Link } from "@/lib/model/link";
import { describeChange, nameOfChange } from "@/lib/schedule/calendar/describe";
import { landingOf } from "@/lib/schedule/edits/place-change";
import { readChange, type SentChange } from "@/lib/student/share/change-link";
import { changeLink } from "@/lib/student/tab/dispatch";
import { dateActions } from "@/lib/student/tab/entry-actions";
import { ChangeSummary } from "./change-summary";

/** The one tap that takes a change into my week, or why there is none. */
function ChangeOffer({ sent, mine }: { sent: SentChange; mine: Link }) {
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
        Your week is {describeLink(mine)}. Nothing changed.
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
        <Notice kind="warning" title={`It replaces your own change: ${describeChange(replaces, clock)}`} />
      )}
      <Button variant="primary" icon={Check} className="w-full" onClick={take}>
        Add to my week
      </Button>
    </>
  );
}

function onHashChange(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

function Offer({ sent }: { sent: SentChange }) {
  const { link } = useLink();
  const { base, pending } = useWeek();
  if (base && !pending) return <ChangeOffer sent={sent} mine={base.link} />;
  if (linkKey(link)) return <SheetStatus />;
  return (
    <Notice
      title="First, your batch"
      actions={
        <Button variant="primary" onClick={() => changeLink(sent.link)}>
          I am in {describeLink(sent.link)}
        </Button>
      }
    >
      Another batch, or an elective? Set up your week, then open this link again.
    </Notice>
  );
}

/** The page that a class representative's link opens. It shows that one change, over the reader's own week. */
export function SentChangePage() {
  const { ready } = useLink();
  const fragment = useSyncExternalStore(
    onHashChange,
    () => location.hash,
    () => null,
  );
  const { value, error } = useLoaded(fragment, async () => ({ sent: await readChange(fragment!) }));
  return (
    <div className="mx-auto max-w-lg space-y-4">
      <PageHeader
        title="A change to one date"
        subtitle={value?.sent && `From ${describeLink(value.sent.link)}`}
      />
      {error ? (
        <Notice kind="error" title={error} />
      ) : !value || !ready ? (
        <Loading label="Opening the link" />
      ) : !value.sent ? (
        <Notice kind="error" title="This link is incomplete. Ask for it again." />
      ) : (
        <>
          <Panel className="text-lg">
            <ChangeSummary change={value.sent.change} />
          </Panel>
          <Offer sent={value.sent} />
        </>
      )}
    </div>
  );
}
