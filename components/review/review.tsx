"use client";

import { Table2 } from "lucide-react";
import { useState } from "react";
import { OriginBadge } from "@/components/schedule/origin-badge";
import { EmptyState } from "@/components/ui/empty-state";
import { Loading } from "@/components/ui/loading";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { SelectField } from "@/components/ui/select";
import { useLoaded, type Loaded } from "@/context/use-loaded";
import { useReadable } from "@/context/use-readable";
import { useLink } from "@/context/user-context";
import { findBatch } from "@/lib/model/batches";
import type { Catalog } from "@/lib/model/catalog";
import { describePlace } from "@/lib/model/labels";
import { engineStatus } from "@/lib/reading/engine/status";
import { linkToSheet } from "@/lib/schedule/week/base-week";
import { placeOf, type KnownRef } from "@/lib/student/sheets/known-sheets";
import { keyOfRef, loadCatalog } from "@/lib/student/sheets/load-sheet";
import { Corrections } from "./corrections";
import { useReviewParams } from "./params";
import { SheetReview } from "./sheet-review";

const idOf = ({ term, sheet }: KnownRef) => `${term.id}/${sheet.id}`;

/** Keeps the last catalog while a corrected one loads, so that the grid does not lose its scroll position. */
function useCatalog(ref: KnownRef | null): Loaded<Catalog> & { stale: boolean } {
  const loaded = useLoaded(ref && keyOfRef(ref), () => loadCatalog(ref!));
  const [last, setLast] = useState<{ id: string; catalog: Catalog }>();
  if (ref && loaded.value && loaded.value !== last?.catalog)
    setLast({ id: idOf(ref), catalog: loaded.value });
  const standIn = ref && !loaded.error && last?.id === idOf(ref) ? last.catalog : null;
  return { ...loaded, value: loaded.value ?? standIn, stale: !loaded.value && !loaded.error };
}

export function Review() {
  const { ready, refs, search } = useLink();
  const [{ of, only }, setParams] = useReviewParams();
  const ref = !ready ? null : of === null ? search.ref : (refs.find((known) => idOf(known) === of) ?? null);
  const catalog = useCatalog(ref);
  const engine = useReadable(engineStatus);
  const batches = catalog.value?.batches ?? [];
  const batch = only && findBatch(only, batches);
  const mine = ref === search.ref && !search.fault ? search.batch : null;

  const nameOf = (known: KnownRef) =>
    [describePlace(placeOf(known)), linkToSheet(known, refs).sheet].filter(Boolean).join(" · ");

  return (
    <>
      <PageHeader
        title="Review the sheet"
        subtitle={
          ref && (
            <>
              <span className="wrap-anywhere">Tap a cell to check or retype it.</span>
              <OriginBadge sample={ref.term.sample} origin={ref.sheet.dropped ? "dropped" : "published"} />
            </>
          )
        }
      />
      <div className="space-y-3" aria-busy={ref !== null && catalog.stale}>
        <div className="flex gap-2 print:hidden">
          <SelectField
            label="Sheet"
            className="max-w-sm flex-1"
            value={ref ? idOf(ref) : ""}
            onChange={({ target }) => setParams({ of: target.value, only: null, cell: null })}
          >
            {!ref && <option value="">Choose a sheet</option>}
            {refs.map((known) => (
              <option key={idOf(known)} value={idOf(known)}>
                {nameOf(known)}
              </option>
            ))}
          </SelectField>
          {batches.length > 0 && (
            <SelectField
              label="Batch"
              className="w-28 shrink-0 sm:w-40"
              value={batch || ""}
              onChange={({ target }) => setParams({ only: target.value || null })}
            >
              <option value="">All</option>
              {[...batches]
                .sort((a, b) => Number(b === mine) - Number(a === mine))
                .map((name) => (
                  <option key={name} value={name}>
                    {name === mine ? `${name} (mine)` : name}
                  </option>
                ))}
            </SelectField>
          )}
        </div>
        {ref && <Corrections sheetRef={ref} catalog={catalog.value} />}
        {ready && !ref ? (
          <EmptyState
            icon={Table2}
            title={of === null ? "Which sheet?" : "That sheet is no longer here"}
            text="Choose one above, or drop a timetable file on this page, to see how each of its cells was read."
          />
        ) : catalog.error ? (
          <Notice kind="error" title="The sheet could not be loaded" onRetry={catalog.retry}>
            <p>{catalog.error}</p>
          </Notice>
        ) : ref && catalog.value ? (
          <SheetReview key={idOf(ref)} sheetRef={ref} catalog={catalog.value} batch={batch || null} />
        ) : (
          <Loading
            label="Loading the sheet…"
            progress={engine.state === "loading" ? engine.progress : undefined}
          />
        )}
      </div>
    </>
  );
}
