import { Notice } from "@/components/ui/notice";
import { useSettings } from "@/context/use-settings";
import { useLink } from "@/context/user-context";
import { dismiss } from "@/lib/storage/stores";

const HINT = "timeline";

/** It floats, so that it moves nothing when it comes or goes. */
export function Hint() {
  const { ready } = useLink();
  const { dismissed } = useSettings();
  if (!ready || dismissed.includes(HINT)) return null;
  return (
    <aside
      aria-label="Hint"
      className="sticky bottom-20 z-10 max-w-sm self-end rounded-2xl shadow-xl md:bottom-4"
    >
      <Notice
        onDismiss={() => dismiss(HINT)}
        title={
          <>
            <span className="pointer-fine:hidden">
              Hold a class to move it. Tap a free hour to add an event.
            </span>
            <span className="not-pointer-fine:hidden">
              Drag a class to move it, or use Shift and the arrow keys. Click a free hour to add an event.
            </span>
          </>
        }
      />
    </aside>
  );
}
