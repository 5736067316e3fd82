import { Download, ListChecks, SearchX } from "lucide-react";
import dynamic from "next/dynamic";
import { useCallback, useEffect, useMemo, useState } from "react";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { download } from "@/components/ui/download";
import { Chip } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { EmptyState } from "@/components/ui/page";
import { groupBy } from "@/lib/common/lists";
import { countOf } from "@/lib/common/words";
import { problemsCsv } from "@/lib/export/problems-csv";
import type { Catalog } from "@/lib/model/catalog";
import { describePlace } from "@/lib/model/link";
import { concerns, reviewCells, STATES, type CellState, type ReviewCell } from "@/lib/reading/check/cells";
import { checkSheet } from "@/lib/reading/check/check-sheet";
import { PROBLEM_KINDS } from "@/lib/reading/check/problem";
import type { KnownRef } from "@/lib/student/sheets/known-sheets";
import { CorrectionForm } from "./correction-form";
import { useReviewParams } from "./params";
import { STATE_LOOKS } from "./reading";
import { SheetGrid } from "./sheet-grid";

/** What is wrong in the sheet itself, each with its cells. */
function SheetProblems({ catalog, onOpen }: { catalog: Catalog; onOpen: (cell: string) => void }) {
  const problems = useMemo(() => checkSheet(catalog), [catalog]);
  const [isOpen, setOpen] = useState(false);
  if (problems.length === 0) return null;

  function save(): void {
    const rows = problems.map((problem) => ({ ...problem, sheet: describePlace(catalog) }));
    download("timetable-problems.csv", problemsCsv(rows), "text/csv");
  }

  return (
    <Disclosure
      icon={ListChecks}
      title={`${countOf(problems.length, "problem")} in this timetable`}
      onToggle={setOpen}
    >
      <Button icon={Download} onClick={save}>
        Save as CSV
      </Button>
      {isOpen &&
        [...groupBy(problems, ({ kind }) => kind)].map(([kind, same]) => (
          <section key={kind} aria-label={PROBLEM_KINDS[kind]}>
            <h2 className="pt-2 font-bold">
              {PROBLEM_KINDS[kind]}: {same.length}
            </h2>
            <ul className="divide-line divide-y">
              {same.map(({ why, cells, sources }, at) => (
                <li key={at} className="py-1.5 wrap-anywhere">
                  {why}{" "}
                  {sources.map((source, index) => (
                    <button
                      key={source}
                      type="button"
                      className="text-accent min-h-6 px-1.5 font-semibold underline"
                      onClick={() => onOpen(source)}
                    >
                      {cells[index] ?? `Cell ${index + 1}`}
                    </button>
                  ))}
                </li>
              ))}
            </ul>
          </section>
        ))}
    </Disclosure>
  );
}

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
      <CorrectionForm sheetRef={sheetRef} catalog={catalog} />
      <StateFilter cells={ofBatch} value={state} onChange={(state) => setParams({ state })} />
      <p role="status" className="sr-only">
        {countOf(shown.length, "cell")} shown
      </p>
      {openId !== null && !opened && (
        <Notice
          kind="warning"
          title={`This timetable has no cell “${openId.slice(0, 24)}”`}
          onDismiss={() => open(null)}
        >
          <p>It may have been updated since.</p>
        </Notice>
      )}
      {shown.length > 0 ? (
        <SheetGrid slots={catalog.slots} cells={shown} onOpen={open} />
      ) : (
        <EmptyState icon={SearchX} title={`None${batch ? ` for ${batch}` : ""}`}>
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
