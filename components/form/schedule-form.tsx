import { RotateCcw } from "lucide-react";
import dynamic from "next/dynamic";
import { Button } from "@/components/ui/button";
import { FieldError } from "@/components/ui/field";
import { Loading } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";
import { useLink, useWeek } from "@/context/user-context";
import { campusName, linkQuery, termName } from "@/lib/model/link";
import { chooseSheetField, sheetOptions, type SheetField } from "@/lib/schedule/week/choose-sheet";
import { changeLink, dispatch } from "@/lib/student/tab/dispatch";
import { BatchField } from "./batch-field";
import { ChoiceForm } from "./choice-form";
import type { Topic } from "./question";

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
