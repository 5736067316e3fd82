import { Redo2, Undo2 } from "lucide-react";
import { useEffect } from "react";
import { IconButton } from "@/components/ui/button";
import { useSession } from "@/context/use-session";
import { nextStep } from "@/lib/session/undo";
import { dispatch } from "@/lib/tab/dispatch";

function onKeyDown(event: KeyboardEvent): void {
  const typing =
    event.target instanceof Element && event.target.closest("input:not([type=checkbox]), textarea");
  const key = event.key?.toLowerCase();
  if (typing || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  dispatch({ type: key === "z" && !event.shiftKey ? "undo" : "redo" });
}

/** Also listens for Ctrl-Z, Ctrl-Shift-Z and Ctrl-Y. */
export function UndoButtons() {
  const canUndo = useSession((session) => nextStep(session, "past") !== undefined);
  const canRedo = useSession((session) => nextStep(session, "future") !== undefined);

  useEffect(() => {
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, []);

  if (!canUndo && !canRedo) return null;
  return (
    <>
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={() => dispatch({ type: "undo" })} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={() => dispatch({ type: "redo" })} />
    </>
  );
}
