import { Button } from "@/components/ui/button";
import { Loading } from "@/components/ui/loading";
import { useReadable } from "@/context/use-readable";
import { engineStatus } from "@/lib/engine/status";

export function Progress({ label, onCancel }: { label: string; onCancel: () => void }) {
  const engine = useReadable(engineStatus);
  return (
    <div className="wrap-anywhere">
      {engine.state === "loading" ? (
        <Loading label="Loading the timetable reader. This happens once." progress={engine.progress} />
      ) : (
        <Loading label={label} />
      )}
      <Button className="w-full" onClick={onCancel}>
        Cancel
      </Button>
    </div>
  );
}
