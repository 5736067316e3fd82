"use client";

import { History } from "lucide-react";
import { ChangeList } from "@/components/schedule/change-list";
import { Badge } from "@/components/ui/badge";
import { EmptyState, PageHeader, Panel } from "@/components/ui/page";
import { useTermEntries } from "@/context/use-term-entries";
import { useLink, useNow, useWeek } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { describeLink } from "@/lib/model/link";
import { formatDate } from "@/lib/model/date";
import { changesOfRevisions } from "@/lib/schedule/revisions/changes";
import { inForceOn } from "@/lib/schedule/revisions/in-force";
import { RevisionsStatus } from "./revisions-status";

/** What each revision of the sheet changed in my week, the latest first. */
export function Revisions() {
  const { ready } = useLink();
  const { base, pending } = useWeek();
  const term = useTermEntries();
  const today = useNow().date;
  const { revisions } = term;
  const steps = changesOfRevisions(revisions).reverse();
  return (
    <div className="mx-auto max-w-3xl space-y-4">
      <PageHeader title="Timetable updates" subtitle={base && describeLink(base.link)} />
      <RevisionsStatus term={term} />
      {ready && !pending && !term.loading && !term.error && steps.length === 0 && (
        <EmptyState
          icon={History}
          title="No updates so far"
          text="When JIIT changes your timetable, you will see what changed here."
        />
      )}
      {steps.map(({ date, changes }) => (
        <Panel key={date} title={`From ${formatDate(date, "long")}`}>
          <p className="text-muted mb-2 text-sm">
            {date > today && <Badge>Coming</Badge>}
            {inForceOn(revisions, today).date === date && <Badge color="lime">Current</Badge>}{" "}
            {changes.length > 0 ? countOf(changes.length, "change") : "No change"} for you
          </p>
          <ChangeList changes={changes} />
        </Panel>
      ))}
    </div>
  );
}
