"use client";

import { useSyncExternalStore } from "react";
import { SheetStatus } from "@/components/schedule/sheet-status";
import { Button } from "@/components/ui/button";
import { Loading, Notice } from "@/components/ui/notice";
import { PageHeader, Panel } from "@/components/ui/page";
import { useLoaded } from "@/context/use-loaded";
import { useLink, useWeek } from "@/context/user-context";
import { describeLink, linkKey } from "@/lib/model/link";
import { readChange, type SentChange } from "@/lib/student/share/change-link";
import { changeLink } from "@/lib/student/tab/dispatch";
import { ChangeOffer } from "./change-offer";
import { ChangeSummary } from "./change-summary";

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
      title="This browser has no week of yours yet"
      actions={
        <Button variant="primary" onClick={() => changeLink(sent.link)}>
          I am in {describeLink(sent.link)}
        </Button>
      }
    >
      If you are in another batch, or the class is an elective, make your week first and open this link again.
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
        <Notice kind="error" title="This link holds no change. Ask for it again, and copy all of it." />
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
