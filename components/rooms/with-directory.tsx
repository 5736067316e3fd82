import { MapPinOff } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { Loading } from "@/components/ui/loading";
import { Notice } from "@/components/ui/notice";
import type { Directory } from "@/lib/student/sheets/load-campus";
import { describeScope } from "./campus";
import type { Campus } from "./use-campus";

interface WithDirectoryProps {
  campus: Campus;
  children: (directory: Directory) => ReactNode;
}

/** Renders `children` once at least one sheet of the campus has loaded, and names those that failed. */
export function WithDirectory({ campus: { scope, refs, directory, retry }, children }: WithDirectoryProps) {
  if (refs.length === 0) {
    const text = `There is none for ${describeScope(scope) || "any campus"}. Choose another campus, or drop its file on this page.`;
    return <EmptyState icon={MapPinOff} title="No timetable here" text={text} />;
  }
  if (!directory) return <Loading label="Loading the campus's sheets…" />;
  const { sheets, failed } = directory;
  return (
    <div className="space-y-4">
      {failed.length > 0 && (
        <Notice
          kind={sheets.length > 0 ? "warning" : "error"}
          title={`${failed.map(({ label }) => label).join(", ")} could not be loaded`}
          onRetry={retry}
        >
          <p>
            {[...new Set(failed.map(({ why }) => why))].join(" ")}{" "}
            {sheets.length > 0 && "Those classes are missing here, so what looks free may be in use."}
          </p>
        </Notice>
      )}
      {sheets.length > 0 && children(directory)}
    </div>
  );
}
