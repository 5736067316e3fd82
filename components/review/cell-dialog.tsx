import { Pencil, Undo2 } from "lucide-react";
import { useEffect, useId, useState, type FormEvent } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { useLoaded } from "@/context/use-loaded";
import { useReadable, useSettings, useWeek } from "@/context/user-context";
import { dotted } from "@/lib/common/words";
import type { Catalog, Correction } from "@/lib/model/catalog";
import { placeKey } from "@/lib/model/link";
import { formatTime } from "@/lib/model/time";
import { reviewCells, type ReviewCell } from "@/lib/reading/check/cells";
import { engineStatus } from "@/lib/reading/engine/status";
import { keepNames } from "@/lib/reading/names/keep-names";
import { sameText } from "@/lib/schedule/revisions/corrections";
import { placeOf, type KnownRef } from "@/lib/student/sheets/known-sheets";
import { loadSource, readAgain } from "@/lib/student/sheets/own-catalog";
import { dispatch } from "@/lib/student/tab/dispatch";
import { Reading } from "./reading";

// Each preview reads the whole sheet, since a cell's meaning depends on its neighbours.
const PAUSE_MS = 400;

function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

interface RetypeFormProps {
  sheetRef: KnownRef;
  catalog: Catalog;
  cell: ReviewCell;
  onSave: (replacement: string) => void;
  onCancel: () => void;
}

function RetypeForm({ sheetRef, catalog, cell, onSave, onCancel }: RetypeFormProps) {
  const id = useId();
  const engine = useReadable(engineStatus);
  const initial = (cell.retyped ?? cell.text).trim();
  const [text, setText] = useState(initial);
  const replacement = useSettled(text);
  const source = useLoaded(sheetRef.sheet.stored.version, () => loadSource(sheetRef));
  const preview = useLoaded(source.value && replacement, async () => {
    const corrections = [...sheetRef.sheet.corrections, { text: cell.text, replacement }];
    const read = await readAgain(source.value!, catalog.sheet, corrections);
    return reviewCells(keepNames(read, catalog)).find((other) => other.id === cell.id);
  });
  const failed = [source, preview].find(({ error }) => error !== null);
  const twins = catalog.cells.filter((other) => sameText(other, cell)).length;

  function submit(event: FormEvent): void {
    event.preventDefault();
    onSave(text.trim());
  }

  return (
    <form onSubmit={submit} className="space-y-3">
      <div>
        <TextArea
          label="Retype it"
          autoFocus
          autoCapitalize="characters"
          spellCheck={false}
          aria-describedby={`${id}-hint`}
          value={text}
          onChange={({ target }) => setText(target.value)}
          className="font-mono"
        />
        <p id={`${id}-hint`} className="text-muted text-sm">
          As in <code>LB3,B4(CS211)-G1/ABC</code>: L, T or P, batches, subject, room and teacher. Leave it
          empty for no class. {twins > 1 && `It applies to all ${twins} cells with this text.`}
        </p>
      </div>
      <section aria-label="Preview" aria-live="polite" className="min-h-40 space-y-2">
        <h3 className="text-sm font-semibold">It would read as</h3>
        {failed ? (
          <Notice kind="error" title={failed.error} onRetry={failed.retry} />
        ) : preview.value ? (
          <Reading cell={preview.value} />
        ) : (
          <Loading label="Reading…" progress={engine.state === "loading" ? engine.progress : undefined} />
        )}
      </section>
      <div className="flex gap-2">
        <Button
          type="submit"
          variant="primary"
          className="flex-1"
          disabled={text.trim() === initial || Boolean(failed)}
        >
          Save the correction
        </Button>
        <Button onClick={onCancel}>Cancel</Button>
      </div>
    </form>
  );
}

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
    : "It has no time. If it is your class, add it to your week as an event.";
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
    <Dialog inAddress title={dotted(cell.cell && `Cell ${cell.cell}`, when) || "A cell"} onClose={onClose}>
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
            <CellText label={own ? "Your correction" : "Corrected for everyone"} text={cell.retyped} />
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
