"use client";

import { Download, Pencil, Table2, Undo2 } from "lucide-react";
import { useState } from "react";
import { OriginBadge } from "@/components/schedule/origin-badge";
import { Button, IconButton } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { download } from "@/components/ui/download";
import { SelectField } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { EmptyState, PageHeader } from "@/components/ui/page";
import { useLoaded, type Loaded } from "@/context/use-loaded";
import { useLink, useReadable, useWeek } from "@/context/user-context";
import { countOf, dotted } from "@/lib/common/words";
import { findBatch } from "@/lib/model/batches";
import type { Catalog, Correction } from "@/lib/model/catalog";
import { describePlace, placeKey } from "@/lib/model/link";
import { encodeCorrections } from "@/lib/reading/documents/corrections-file";
import { engineStatus } from "@/lib/reading/engine/status";
import { sameText, textKey } from "@/lib/schedule/revisions/corrections";
import { linkToSheet } from "@/lib/schedule/week/base-week";
import { placeOf, type KnownRef } from "@/lib/student/sheets/known-sheets";
import { keyOfRef, loadCatalog } from "@/lib/student/sheets/load-sheet";
import { dispatch } from "@/lib/student/tab/dispatch";
import { useReviewParams } from "./params";
import { SheetReview } from "./sheet-review";

/** The student's corrections. `catalog` may be null, so that a correction that breaks the sheet can be undone. */
function Corrections({ sheetRef, catalog }: { sheetRef: KnownRef; catalog: Catalog | null }) {
  const { owner } = useWeek();
  const { corrections } = sheetRef.sheet;
  if (corrections.length === 0) return null;
  const place = placeOf(sheetRef);
  const fileName = `corrections-${placeKey(place).replace(/\W+/g, "-")}.json`;
  const isIdle = (correction: Correction) =>
    !correction.kind && catalog?.cells.every((cell) => !sameText(cell, correction));

  return (
    <Disclosure icon={Pencil} title={`${countOf(corrections.length, "correction")} of yours`}>
      <ul className="space-y-2">
        {corrections.map((correction) => (
          <li key={textKey(correction)} className="flex items-center gap-2">
            <p className="min-w-0 flex-1 wrap-anywhere">
              <code className="text-muted">{correction.text}</code> →{" "}
              <code>{correction.replacement || "(nothing)"}</code>
              {isIdle(correction) && (
                <span className="text-muted block">The timetable no longer says this.</span>
              )}
            </p>
            <IconButton
              icon={Undo2}
              label={`Take back the correction of ${correction.text}`}
              onClick={() =>
                dispatch({
                  type: "corrected",
                  owner,
                  label: "Took back a correction",
                  place: placeKey(place),
                  remove: [correction],
                })
              }
            />
          </li>
        ))}
      </ul>
      <p className="text-muted wrap-anywhere">
        They stay when the timetable is updated. Export them for a friend, or for whoever runs this site.
      </p>
      <Button
        icon={Download}
        onClick={() => download(fileName, encodeCorrections({ ...place, corrections }), "application/json")}
      >
        Export the corrections
      </Button>
    </Disclosure>
  );
}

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

  const nameOf = (known: KnownRef) => dotted(describePlace(placeOf(known)), linkToSheet(known, refs).sheet);

  return (
    <>
      <PageHeader
        title="Check the timetable"
        subtitle={
          ref && (
            <>
              <span className="wrap-anywhere">Tap a class to fix it.</span>
              <OriginBadge sample={ref.term.sample} origin={ref.sheet.dropped ? "dropped" : "published"} />
            </>
          )
        }
      />
      <div className="space-y-3" aria-busy={ref !== null && catalog.stale}>
        <div className="flex gap-2 print:hidden">
          <SelectField
            label="Timetable"
            className="max-w-sm flex-1"
            value={ref ? idOf(ref) : ""}
            onChange={({ target }) => setParams({ of: target.value, only: null, cell: null })}
          >
            {!ref && <option value="">Choose one</option>}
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
            title={of === null ? "Which timetable?" : "That timetable is no longer here"}
            text="Choose one above."
          />
        ) : catalog.error ? (
          <Notice kind="error" title="The timetable could not be loaded" onRetry={catalog.retry}>
            <p>{catalog.error}</p>
          </Notice>
        ) : ref && catalog.value ? (
          <SheetReview key={idOf(ref)} sheetRef={ref} catalog={catalog.value} batch={batch || null} />
        ) : (
          <Loading
            label="Loading the timetable…"
            progress={engine.state === "loading" ? engine.progress : undefined}
          />
        )}
      </div>
    </>
  );
}
