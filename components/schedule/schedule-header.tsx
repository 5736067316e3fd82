import { Bookmark, Share2 } from "lucide-react";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { AddLink } from "@/components/add/add-link";
import { SavedButton } from "@/components/configs/saved-button";
import { ExportButton } from "@/components/export/export-button";
import { Badge } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog-button";
import { useSession, useWeek } from "@/context/user-context";
import { describeLink, termName } from "@/lib/model/link";
import type { BaseWeek } from "@/lib/model/week";
import { configOf } from "@/lib/student/session/schedules";
import { OriginBadge } from "./origin-badge";

/** The name of the config that this week is, and that its changes go into. */
export function ConfigBadge() {
  const { owner, isEarlierChoice } = useWeek();
  const config = useSession((session) => configOf(session, owner.id));
  if (!config || config.automatic || isEarlierChoice) return null;
  return (
    <Badge color="lime" icon={Bookmark}>
      <span className="sr-only">Saved as </span>
      <span className="wrap-anywhere">{config.name}</span>
    </Badge>
  );
}

const ShareDialog = dynamic(() => import("@/components/share/share-dialog"), { ssr: false });

/** Whose week this is, and what can be done with it. On a phone it is one row, which leaves the screen to the day. */
export function ScheduleHeader({ base, children }: { base: BaseWeek; children?: ReactNode }) {
  const { link, sample } = base;
  return (
    <div className="mb-1.5 flex flex-wrap items-center gap-1 sm:mb-3 sm:gap-x-2">
      <div className="flex flex-1 basis-28 flex-wrap items-baseline gap-x-2 sm:gap-y-0.5">
        <h1 className="text-lg/6 font-extrabold tracking-tight wrap-anywhere sm:text-2xl">
          {link.batch ? `Batch ${link.batch}` : "My week"}
        </h1>
        <p className="text-muted text-xs max-sm:order-last max-sm:w-full sm:text-sm">
          {describeLink({ ...link, batch: null })}
          {!sample && link.term && <span className="max-sm:sr-only"> · {termName(link.term)}</span>}
        </p>
        <OriginBadge sample={sample} origin={base.origin} />
        <ConfigBadge />
      </div>
      <div data-needs-script className="flex flex-wrap gap-1 sm:gap-1.5 print:hidden">
        <AddLink className="max-sm:hidden" />
        {children}
        <DialogButton icon={Share2} label="Share" dialog={ShareDialog} />
        <ExportButton />
        <SavedButton className="max-sm:hidden" />
      </div>
    </div>
  );
}
