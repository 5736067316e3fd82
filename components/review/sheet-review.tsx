import { SearchX } from "lucide-react";
import dynamic from "next/dynamic";
import { useCallback, useEffect, useMemo, useState } from "react";
import { Button } from "@/components/ui/button";
import { Chip } from "@/components/ui/chip";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { countOf } from "@/lib/common/words";
import type { Catalog } from "@/lib/model/catalog";
import { concerns, reviewCells, STATES, type CellState, type ReviewCell } from "@/lib/reading/check/cells";
import type { KnownRef } from "@/lib/student/sheets/known-sheets";
import { useReviewParams } from "./params";
import { SheetGrid } from "./sheet-grid";
import { SheetProblems } from "./sheet-problems";
import { STATE_LOOKS } from "./state-looks";

interface StateFilterProps {
  cells: ReviewCell[];
  value: CellState | null;
  onChange: (state: CellState | null) => void;
}

/** The counts, the key to the colours and the filter, in one. */
function StateFilter({ cells, value, onChange }: StateFilterProps) {
  return (
    <div role="group" aria-label="Show cells" className="flex flex-wrap gap-1.5 max-sm:*:grow">
      <Chip pressed={value === null} onClick={() => onChange(null)}>
        All {cells.length}
      </Chip>
      {STATES.map((state) => {
        const { name, color, icon: Icon } = STATE_LOOKS[state];
        const pressed = value === state;
        return (
          <Chip
            key={state}
            data-color={color}
            pressed={pressed}
            onClick={() => onChange(pressed ? null : state)}
          >
            <Icon className={pressed ? "size-4" : "text-tone size-4"} aria-hidden />
            {name} {cells.filter((cell) => cell.state === state).length}
          </Chip>
        );
      })}
    </div>
  );
}

const CellDialog = dynamic(() => import("./cell-dialog"), { ssr: false });

interface SheetReviewProps {
  sheetRef: KnownRef;
  catalog: Catalog;
  batch: string | null;
}

export function SheetReview({ sheetRef, catalog, batch }: SheetReviewProps) {
  const [{ state, cell: openId }, setParams] = useReviewParams();
  const all = useMemo(() => reviewCells(catalog), [catalog]);
  const ofBatch = useMemo(
    () => all.filter((cell) => batch === null || concerns(cell, batch, catalog.labGroups)),
    [all, batch, catalog],
  );
  const shown = useMemo(
    () => ofBatch.filter((cell) => state === null || cell.state === state),
    [ofBatch, state],
  );
  const open = useCallback((cell: string | null) => void setParams({ cell }), [setParams]);
  const opened = all.find(({ id }) => id === openId);

  // The dialog gives focus back to what had it, so a cell that a link names takes it first.
  const [pointedAt, setPointedAt] = useState<string | null>(null);
  useEffect(() => {
    const button = openId && document.querySelector<HTMLElement>(`[data-cell="${CSS.escape(openId)}"]`);
    if (button && button !== document.activeElement) {
      button.focus({ preventScroll: true });
      button.scrollIntoView({ block: "center", inline: "center" });
    }
    const frame = requestAnimationFrame(() => setPointedAt(openId));
    return () => cancelAnimationFrame(frame);
  }, [openId]);

  return (
    <>
      <SheetProblems catalog={catalog} onOpen={open} />
      <StateFilter cells={ofBatch} value={state} onChange={(state) => setParams({ state })} />
      <p role="status" className="sr-only">
        {countOf(shown.length, "cell")} shown
      </p>
      {openId !== null && !opened && (
        <Notice
          kind="warning"
          title={`This sheet has no cell “${openId.slice(0, 24)}”`}
          onDismiss={() => open(null)}
        >
          <p>The link may be from another version of the sheet.</p>
        </Notice>
      )}
      {shown.length > 0 ? (
        <SheetGrid slots={catalog.slots} cells={shown} onOpen={open} />
      ) : (
        <EmptyState icon={SearchX} title={`No such cell${batch ? ` concerns ${batch}` : " in this sheet"}`}>
          <Button onClick={() => setParams({ state: null, only: null })}>Show every cell</Button>
        </EmptyState>
      )}
      {opened && pointedAt === openId && (
        <CellDialog
          key={opened.id}
          sheetRef={sheetRef}
          catalog={catalog}
          cell={opened}
          onClose={() => open(null)}
        />
      )}
    </>
  );
}
