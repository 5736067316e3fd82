import { Share2 } from "lucide-react";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { ConfigBadge } from "@/components/configs/config-badge";
import { SavedButton } from "@/components/configs/saved-button";
import { ExportButton } from "@/components/export/export-button";
import { DialogButton } from "@/components/ui/dialog-button";
import { PageHeader } from "@/components/ui/page-header";
import { describeLink, termName } from "@/lib/model/labels";
import type { BaseWeek } from "@/lib/model/week";
import { OriginBadge } from "./origin-badge";

const ShareDialog = dynamic(() => import("@/components/share/share-dialog"), { ssr: false });

/** Whose week this is, and what can be done with it. */
export function ScheduleHeader({ base, children }: { base: BaseWeek; children?: ReactNode }) {
  const { link, sample } = base;
  return (
    <PageHeader
      title={link.batch ? `Batch ${link.batch}` : "My week"}
      subtitle={
        <>
          {[describeLink({ ...link, batch: null }), !sample && link.term && termName(link.term)]
            .filter(Boolean)
            .join(" · ")}
          <OriginBadge sample={sample} origin={base.origin} />
          <ConfigBadge />
        </>
      }
    >
      <div data-needs-script className="flex flex-wrap gap-1 sm:gap-1.5">
        {children}
        <DialogButton icon={Share2} label="Share" dialog={ShareDialog} />
        <ExportButton />
        <SavedButton />
      </div>
    </PageHeader>
  );
}
