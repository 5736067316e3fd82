import { Pencil, Undo2 } from "lucide-react";
import { useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { useSettings, useWeek } from "@/context/user-context";
import type { Catalog, Correction } from "@/lib/model/catalog";
import { placeKey } from "@/lib/model/link";
import { formatTime } from "@/lib/model/time";
import type { ReviewCell } from "@/lib/reading/check/cells";
import { sameText } from "@/lib/schedule/revisions/corrections";
import { placeOf, type KnownRef } from "@/lib/student/sheets/known-sheets";
import { dispatch } from "@/lib/student/tab/dispatch";
import { Reading } from "./reading";
import { RetypeForm } from "./retype-form";

function CellText({ label, text }: { label: string; text: string }) {
  return (
    <div className="bg-ground border-line space-y-1 rounded-2xl border p-3 text-sm">
      <p className="text-muted">{label}</p>
      <code className="block whitespace-pre-line wrap-anywhere">{text.trim() || "(nothing)"}</code>
    </div>
  );
}

/** Why retyping would change nothing, if so. */
function obstacleOf({ state, inGrid, slot }: ReviewCell): string | null {
  if (state === "struck") return "If this class does take place, add it to your week as an event.";
  return inGrid && slot !== null
    ? null
    : "It stands under no time. If it is your class, add it to your week as an event.";
}

interface CellDialogProps {
  sheetRef: KnownRef;
  catalog: Catalog;
  cell: ReviewCell;
  onClose: () => void;
}

export default function CellDialog({ sheetRef, catalog, cell, onClose }: CellDialogProps) {
  const { owner } = useWeek();
  const { clock } = useSettings();
  const [retyping, setRetyping] = useState(false);
  const own = sheetRef.sheet.corrections.find((correction) => sameText(correction, cell));
  const start = catalog.slots[cell.slot ?? -1]?.start;
  const when = [cell.day, start && formatTime(start, clock)].filter(Boolean).join(" ");
  const name = cell.cell ? `cell ${cell.cell}` : "the cell";
  const obstacle = obstacleOf(cell);

  function correct(label: string, change: { add?: Correction[]; remove?: Correction[] }): void {
    dispatch({ type: "corrected", owner, label, place: placeKey(placeOf(sheetRef)), ...change });
    onClose();
  }

  return (
    <Dialog
      title={[cell.cell && `Cell ${cell.cell}`, when].filter(Boolean).join(" · ") || "A cell"}
      onClose={onClose}
    >
      <CellText label="In the file" text={cell.text} />
      {retyping ? (
        <RetypeForm
          sheetRef={sheetRef}
          catalog={catalog}
          cell={cell}
          onSave={(replacement) => correct(`Corrected ${name}`, { add: [{ text: cell.text, replacement }] })}
          onCancel={() => setRetyping(false)}
        />
      ) : (
        <>
          {cell.retyped !== null && (
            <CellText
              label={own ? "As you retyped it" : "As it was corrected for everyone"}
              text={cell.retyped}
            />
          )}
          <Reading cell={cell} />
          {obstacle && cell.state !== "label" && <p className="text-muted text-sm">{obstacle}</p>}
          <div className="flex flex-wrap gap-2 *:grow empty:hidden">
            {!obstacle && (
              <Button variant="primary" icon={Pencil} onClick={() => setRetyping(true)}>
                Retype this cell
              </Button>
            )}
            {own && (
              <Button
                icon={Undo2}
                onClick={() => correct(`Took back the correction of ${name}`, { remove: [own] })}
              >
                Take back my correction
              </Button>
            )}
          </div>
        </>
      )}
    </Dialog>
  );
}
