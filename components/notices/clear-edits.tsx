import { Eraser } from "lucide-react";
import { Button } from "@/components/ui/button";
import { useWeek } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { countEdits, NO_EDITS } from "@/lib/model/edits";
import { changeEdits } from "@/lib/student/tab/dispatch";

export default function ClearEdits() {
  const { owner, edits } = useWeek();
  function clear(): void {
    document.querySelector("main")?.focus({ preventScroll: true });
    changeEdits(owner, `Cleared ${countOf(countEdits(edits), "edit")}`, () => NO_EDITS);
  }
  return (
    <Button variant="quiet" icon={Eraser} className="print:hidden" onClick={clear}>
      Clear all edits
    </Button>
  );
}
