import { Redo2, Undo2 } from "lucide-react";
import { useEffect } from "react";
import { IconButton } from "@/components/ui/button";
import { toast } from "@/components/ui/toast";
import { undoHistory } from "@/context/history";
import { useReadable } from "@/context/use-readable";

function undo(): void {
  const step = undoHistory.undo();
  if (step) toast(`Undone: ${step.label}`);
}

function onKeyDown(event: KeyboardEvent): void {
  const typing =
    event.target instanceof Element && event.target.closest("input:not([type=checkbox]), textarea");
  const key = event.key?.toLowerCase();
  if (typing || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  if (key === "z" && !event.shiftKey) undo();
  else undoHistory.redo();
}

/** Also gives each new step a toast with Undo, and listens for Ctrl-Z, Ctrl-Shift-Z and Ctrl-Y. */
export function UndoButtons() {
  const { past, future } = useReadable(undoHistory);

  useEffect(() => {
    let before = undoHistory.get();
    const unsubscribe = undoHistory.subscribe(() => {
      const step = undoHistory.get().past.at(-1);
      if (step && !before.past.includes(step)) toast(step.label, { label: "Undo", run: undo });
      before = undoHistory.get();
    });
    window.addEventListener("keydown", onKeyDown);
    return () => {
      unsubscribe();
      window.removeEventListener("keydown", onKeyDown);
    };
  }, []);

  if (past.length + future.length === 0) return null;
  return (
    <>
      <IconButton icon={Undo2} label="Undo" disabled={past.length === 0} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={future.length === 0} onClick={undoHistory.redo} />
    </>
  );
}
