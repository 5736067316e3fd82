import clsx from "clsx";
import dynamic from "next/dynamic";
import { useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { Chip, FieldError, TextField } from "@/components/ui/field";
import { Loading } from "@/components/ui/notice";
import { useMedia } from "@/components/ui/use-media";
import { useLink, useNow, useWeek } from "@/context/user-context";
import { campusName, describePlace, linkQuery, termName } from "@/lib/model/link";
import { linkToSheet } from "@/lib/schedule/week/base-week";
import { chooseSheetField, sheetOptions, type SheetField } from "@/lib/schedule/week/choose-sheet";
import type { SheetRef } from "@/lib/schedule/week/find-sheet";
import type { UrlMode } from "@/lib/student/session/session";
import { fetchPlansAhead, loadPlan } from "@/lib/student/sheets/load-sheet";
import { changeLink, dispatch } from "@/lib/student/tab/dispatch";
import { ChoiceForm } from "./choice-form";
import type { Topic } from "./question";
import { Step } from "./step";

// One `import` for both uses: the bundler would give a second one a chunk of its own.
const loadSubjectPicker = () => import("./subject-picker");

const nameOf = (batch: string) => (batch.length === 1 ? `Any ${batch}` : batch);

function BatchField({ sheetRef, onChosen }: { sheetRef: SheetRef; onChosen: () => void }) {
  const { link, problems, refs, search } = useLink();
  // What is being typed, in the student's own case.
  const [typed, setTyped] = useState<string | null>(null);
  const sheetLink = linkToSheet(sheetRef, refs);
  const [opened, setOpened] = useState<boolean | null>(null);
  // Beside the week on a wide screen, there is room for the batches and the electives at once.
  const isWide = useMedia("(width >= 64rem)");
  const unknown = search.fault?.kind === "unknown" ? search.fault : null;
  const choosingIn = search.fault && search.ref;
  useEffect(() => {
    if (!choosingIn) return;
    fetchPlansAhead(choosingIn);
    // The page imports it again after the tap, and shows a failure then.
    void Promise.allSettled([loadSubjectPicker()]);
  }, [choosingIn]);

  const setBatch = (batch: string, mode: UrlMode) =>
    changeLink({ ...sheetLink, batch: batch.trim().toUpperCase() || null }, mode);
  function tap(batch: string): void {
    // The request travels while the page renders. The page then awaits the same load, and shows its failure.
    if (search.ref) void Promise.allSettled([loadPlan(search.ref, batch)]);
    setBatch(batch, "push");
    setOpened(null);
    onChosen();
  }

  return (
    <Step
      title={search.fault ? "Your batch" : "Batch"}
      answer={search.fault ? null : link.batch}
      open={Boolean(search.fault ?? problems.batch) || (opened ?? isWide ?? true)}
      onToggle={setOpened}
    >
      <ChoiceForm
        field="batch"
        label="Batch"
        hidesLabel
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
            problems.batch ?? (unknown && `There is no batch “${link.batch}”. Did you mean one of these?`)
          }
          onChange={({ target }) => {
            // The first keystroke makes one step for Back; the rest of the word joins it.
            setBatch(target.value, typed === null ? "push" : "typing");
            setTyped(target.value);
            // Or it would fold between the A1 and the 0 of A10.
            setOpened(true);
          }}
          onBlur={() => setTyped(null)}
          onKeyDown={({ key }) => {
            if (key !== "Enter" || search.fault) return;
            setOpened(null);
            onChosen();
          }}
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
    </Step>
  );
}

/** Campus and year, and the term and the tab where there is more than one. */
function SheetFields() {
  const { link, problems, refs, search } = useLink();
  const options = sheetOptions(refs, link);
  const { fault, ref } = search;
  const { campus, year, term } = link;
  const [opened, setOpened] = useState(false);
  const today = useNow().date;

  const propsOf = (field: SheetField) => ({
    field,
    options: options[field],
    error:
      problems[field] ?? (fault?.field === field && fault.kind !== "missing" ? fault.message : undefined),
    onChoose(value: string) {
      changeLink(chooseSheetField(refs, link, field, value, today));
      if (field !== "campus") setOpened(false);
    },
  });
  const [terms, sheets] = [propsOf("term"), propsOf("sheet")];

  const isAnswered = ref !== null && !(problems.term ?? problems.campus ?? problems.year ?? problems.sheet);
  const place = ref && describePlace({ ...ref.sheet, term: ref.term.sample ? null : ref.term.id });
  const fields = (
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
          label="Timetable"
          value={ref?.sheet.sheet ?? null}
          after={{ term, campus, year }}
        />
      )}
    </>
  );
  if (!isAnswered)
    return <div className="bg-surface border-line space-y-4 rounded-2xl border p-3.5">{fields}</div>;
  return (
    <Step title="Timetable" answer={place} open={opened} onToggle={setOpened}>
      {fields}
    </Step>
  );
}

const SubjectPicker = dynamic(loadSubjectPicker, {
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
    <section aria-label="Your batch and subjects" className="flex flex-col gap-2 print:hidden">
      {base?.origin === "carried" ? (
        <p className="text-muted text-sm">
          This week came without its timetable. To change batch or subjects, open the timetable file or start
          over.
        </p>
      ) : (
        <>
          <SheetFields />
          {search.ref?.term.sample && (
            <p className="text-amber text-sm">
              These are sample classes. Open JIIT&apos;s file, below, to see yours.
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
        <div
          data-needs-script
          className={clsx(
            "flex gap-2",
            base && "bg-ground sticky bottom-[calc(56px+env(safe-area-inset-bottom))] z-10 py-2 md:bottom-0",
          )}
        >
          {base && (
            <Button variant="primary" className="flex-1" onClick={onDone}>
              Show my week
            </Button>
          )}
          <Button variant="quiet" onClick={() => dispatch({ type: "startedOver" })}>
            Start over
          </Button>
        </div>
      )}
    </section>
  );
}
