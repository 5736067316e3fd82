import { useEngineStatus } from "@/components/schedule/sheet-status";
import { Button } from "@/components/ui/button";
import { Loading } from "@/components/ui/loading";

export function Progress({ label, onCancel }: { label: string; onCancel: () => void }) {
  const engine = useEngineStatus();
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
