import { Loading, Notice } from "@/components/ui/notice";
import { useReadable, useWeek } from "@/context/user-context";
import { engineStatus } from "@/lib/reading/engine/status";

/** Progress while the link's week is on its way, and a retry where it could not be had. */
export function SheetStatus() {
  const { base, pending, sheet } = useWeek();
  const engine = useReadable(engineStatus);
  if (sheet.error) {
    return (
      <Notice
        kind={base ? "warning" : "error"}
        title={base ? "Showing your saved week: updates did not load" : "The timetable could not be loaded"}
        onRetry={sheet.retry}
      >
        <p>{navigator.onLine ? sheet.error : "You are offline. It will load once you connect."}</p>
      </Notice>
    );
  }
  if (!pending) return null;
  if (engine.state === "loading")
    return <Loading label="Loading the timetable reader…" progress={engine.progress} />;
  return base ? null : <Loading label="Loading your week…" />;
}
