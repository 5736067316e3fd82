import { ArrowLeft } from "lucide-react";
import { AppLink } from "@/components/ui/app-link";
import { buttonClass } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page";
import { ExportButton } from "./export-button";
import { useExportedWeek, usePageTheme } from "./use-exported-week";
import { WeekSheet } from "./week-sheet";

/** The week as it is exported, for /timeline?download=1. */
export default function CleanWeek() {
  const { layout, heading } = useExportedWeek();
  const theme = usePageTheme();
  return (
    <>
      <PageHeader title="Clean layout">
        <AppLink to="/timeline" className={buttonClass()}>
          <ArrowLeft className="size-4" aria-hidden />
          Timeline
        </AppLink>
        <ExportButton />
      </PageHeader>
      <div
        role="region"
        aria-label="The whole week"
        tabIndex={0}
        className="border-line overflow-x-auto rounded-3xl border"
      >
        <div className="min-w-5xl text-sm">
          <WeekSheet layout={layout} heading={heading} theme={theme} />
        </div>
      </div>
    </>
  );
}
