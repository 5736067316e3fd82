import { RotateCcw } from "lucide-react";
import dynamic from "next/dynamic";
import { useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { Chip, FieldError, TextField } from "@/components/ui/field";
import { Loading } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";
import { useLink, useWeek } from "@/context/user-context";
import { campusName, linkQuery, termName } from "@/lib/model/link";
import { linkToSheet } from "@/lib/schedule/week/base-week";
import { chooseSheetField, sheetOptions, type SheetField } from "@/lib/schedule/week/choose-sheet";
import type { SheetRef } from "@/lib/schedule/week/find-sheet";
import type { UrlMode } from "@/lib/student/session/session";
import { fetchPlansAhead, loadPlan } from "@/lib/student/sheets/load-sheet";
import { changeLink, dispatch } from "@/lib/student/tab/dispatch";
import { ChoiceForm } from "./choice-form";
import type { Topic } from "./question";

const nameOf = (batch: string) => (batch.length === 1 ? `Any ${batch}` : batch);

function BatchField({ sheetRef, onChosen }: { sheetRef: SheetRef; onChosen: () => void }) {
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

/** Campus and year, and the term and the tab where there is more than one. */
function SheetFields() {
  const { link, problems, refs, search } = useLink();
  const options = sheetOptions(refs, link);
  const { fault, ref } = search;
  const { campus, year, term } = link;

  const propsOf = (field: SheetField) => ({
    field,
    options: options[field],
    error:
      problems[field] ?? (fault?.field === field && fault.kind !== "missing" ? fault.message : undefined),
    onChoose: (value: string) => changeLink(chooseSheetField(refs, link, field, value)),
  });
  const [terms, sheets] = [propsOf("term"), propsOf("sheet")];

  return (
    <>
      <ChoiceForm {...propsOf("campus")} label="Campus" value={campus} after={{}} nameOf={campusName} />
      <ChoiceForm
        {...propsOf("year")}
        label="Year"
        value={year}
        after={{ campus }}
        nameOf={(year) => `Year ${year}`}
      />
      {(terms.options.length > 1 || terms.error) && (
        <ChoiceForm
          {...terms}
          label="Term"
          value={ref?.term.id ?? term}
          after={{ campus, year }}
          nameOf={termName}
        />
      )}
      {(sheets.options.length > 1 || sheets.error) && (
        <ChoiceForm
          {...sheets}
          label="Sheet"
          value={ref?.sheet.sheet ?? null}
          after={{ term, campus, year }}
        />
      )}
    </>
  );
}

const SubjectPicker = dynamic(() => import("./subject-picker"), {
  ssr: false,
  loading: () => <Loading label="Loading the subjects…" />,
});

interface ScheduleFormProps {
  /** The question that it was opened for. */
  asks: Topic | null;
  onBatchChosen: () => void;
  onDone: () => void;
}

export function ScheduleForm({ asks, onBatchChosen, onDone }: ScheduleFormProps) {
  const { link, problems, search } = useLink();
  const { base, sheet } = useWeek();
  const started = linkQuery(link) !== "" || Object.keys(problems).length > 0;

  return (
    <Panel aria-label="Your batch and subjects" className="flex flex-col gap-4 print:hidden">
      {base?.origin === "carried" ? (
        <p className="text-muted text-sm">
          This week came whole, without its sheet. To change its batch or subjects, drop the timetable file or
          start over.
        </p>
      ) : (
        <>
          <SheetFields />
          {search.ref?.term.sample && (
            <p className="text-amber text-sm">
              These are sample classes, not JIIT&apos;s timetable. Drop the official file to see yours.
            </p>
          )}
          {search.ref && search.ref.sheet.batches.length > 0 && (
            <BatchField sheetRef={search.ref} onChosen={onBatchChosen} />
          )}
        </>
      )}
      <div id="subjects" className="empty:hidden">
        {sheet.value && <SubjectPicker sheet={sheet.value} asks={asks} />}
        <FieldError>
          {problems.selectedSubjects ?? problems.sections ?? problems.without ?? problems.courses}
        </FieldError>
      </div>
      {started && (
        <div data-needs-script className="flex gap-2">
          {base && (
            <Button variant="primary" className="flex-1" onClick={onDone}>
              Show my week
            </Button>
          )}
          <Button variant="quiet" icon={RotateCcw} onClick={() => dispatch({ type: "startedOver" })}>
            Start over
          </Button>
        </div>
      )}
    </Panel>
  );
}
