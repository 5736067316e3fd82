import { useEffect, useState } from "react";
import { Chip, TextField } from "@/components/ui/field";
import { useLink } from "@/context/user-context";
import { linkToSheet } from "@/lib/schedule/week/base-week";
import type { SheetRef } from "@/lib/schedule/week/find-sheet";
import type { UrlMode } from "@/lib/student/session/session";
import { fetchPlansAhead, loadPlan } from "@/lib/student/sheets/load-sheet";
import { changeLink } from "@/lib/student/tab/dispatch";
import { ChoiceForm } from "./choice-form";

const nameOf = (batch: string) => (batch.length === 1 ? `Any ${batch}` : batch);

export function BatchField({ sheetRef, onChosen }: { sheetRef: SheetRef; onChosen: () => void }) {
  const { link, problems, refs, search } = useLink();
  // What is being typed, in the student's own case.
  const [typed, setTyped] = useState<string | null>(null);
  const sheetLink = linkToSheet(sheetRef, refs);
  const unknown = search.fault?.kind === "unknown" ? search.fault : null;
  const choosingIn = search.fault && search.ref;
  useEffect(() => {
    if (choosingIn) fetchPlansAhead(choosingIn);
  }, [choosingIn]);

  const setBatch = (batch: string, mode: UrlMode) =>
    changeLink({ ...sheetLink, batch: batch.trim().toUpperCase() || null }, mode);
  function tap(batch: string): void {
    // The request travels while the page renders. The page then awaits the same load, and shows its failure.
    if (search.ref) void Promise.allSettled([loadPlan(search.ref, batch)]);
    setBatch(batch, "push");
    onChosen();
  }

  return (
    <>
      <ChoiceForm
        field="batch"
        label="Batch"
        options={sheetRef.sheet.batches}
        value={search.fault ? null : (sheetRef.sheet.labGroups?.[search.batch ?? ""] ?? search.batch)}
        after={sheetLink}
        nameOf={nameOf}
        onChoose={tap}
      />
      <div>
        <TextField
          label="Or type your batch"
          autoCapitalize="characters"
          autoComplete="off"
          spellCheck={false}
          value={typed ?? link.batch ?? ""}
          error={
            problems.batch ??
            (unknown && `This sheet has no batch “${link.batch}”. Did you mean one of these?`)
          }
          onChange={({ target }) => {
            // The first keystroke makes one step for Back; the rest of the word joins it.
            setBatch(target.value, typed === null ? "push" : "typing");
            setTyped(target.value);
          }}
          onBlur={() => setTyped(null)}
          onKeyDown={({ key }) => key === "Enter" && !search.fault && onChosen()}
        />
        {unknown && (
          <div role="group" aria-label="Nearest batches" className="mt-2 flex flex-wrap gap-1.5">
            {unknown.options.map((batch) => (
              <Chip key={batch} pressed={false} onClick={() => tap(batch)}>
                {batch}
              </Chip>
            ))}
          </div>
        )}
      </div>
    </>
  );
}
