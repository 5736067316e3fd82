import { Pencil } from "lucide-react";
import { useState } from "react";
import { Button } from "@/components/ui/button";
import { Choices } from "@/components/ui/chip";
import { Dialog } from "@/components/ui/dialog";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { useSession } from "@/context/use-session";
import { useDates, useWeek } from "@/context/user-context";
import { mergeExams } from "@/lib/calendar/merge-exams";
import { countOf } from "@/lib/common/words";
import type { DatesFile, DatesOfTerm } from "@/lib/documents/read-dates-file";
import { termName } from "@/lib/model/labels";
import { termWorkOf } from "@/lib/session/changes";
import { dispatch } from "@/lib/tab/dispatch";
import { DatesForm } from "./dates-form";
import { UnderstoodTerm } from "./understood-term";

/** Shows what was read from a calendar or an exam schedule. Nothing is kept until the student agrees. */
export default function DroppedDatesDialog({ file, onClose }: { file: DatesFile; onClose: () => void }) {
  const { base, owner } = useWeek();
  const { term: mine, exams: knownExams } = useDates();
  const ownDates = useSession((session) => termWorkOf(session, owner)?.dates);
  const [terms, setTerms] = useState(file.terms);
  const [chosen, setChosen] = useState(mine);
  const [correcting, setCorrecting] = useState(false);
  const shown = terms.find(({ term }) => term === chosen) ?? terms.at(-1)!;
  const missesMyWeek = base !== null && !terms.some(({ term }) => term === mine);

  function save(all: DatesOfTerm[]): void {
    const changes = all.map(({ term: id, dates, exams }) => {
      const known = id === mine ? knownExams : (ownDates?.find((own) => own.id === id)?.exams ?? []);
      return { id, ...(dates && { dates }), ...(exams.length > 0 && { exams: mergeExams(known, exams) }) };
    });
    dispatch({
      type: "changedDates",
      owner,
      label: `Saved the ${shown.dates ? "dates" : "exams"}`,
      terms: changes,
    });
    onClose();
  }

  if (correcting) {
    return (
      <Dialog key="form" title={`Correct ${termName(shown.term)}`} wide onClose={() => setCorrecting(false)}>
        <DatesForm
          initial={shown.dates}
          onSave={(dates) => {
            setTerms(terms.map((term) => (term === shown ? { ...term, dates } : term)));
            setCorrecting(false);
          }}
        />
      </Dialog>
    );
  }
  return (
    <Dialog title={shown.dates ? "Are these dates right?" : "Add these exams?"} onClose={onClose}>
      <Choices
        label="Term"
        options={terms.map(({ term }) => term)}
        value={shown.term}
        nameOf={termName}
        onChange={setChosen}
      />
      {missesMyWeek && (
        <Notice
          kind="warning"
          title={`Your week is of another term${mine && `: ${termName(mine)}`}`}
          actions={
            <Button onClick={() => save([...terms, { ...shown, term: mine }])}>
              Use them for my week anyway
            </Button>
          }
        >
          Saved as they are, these dates wait for a timetable of {termName(shown.term)}.
        </Notice>
      )}
      {file.notes.length > 0 && (
        <Disclosure open title={`${countOf(file.notes.length, "thing")} to check`}>
          {file.notes.map((note, index) => (
            <p key={index} className="wrap-anywhere">
              {note}
            </p>
          ))}
        </Disclosure>
      )}
      <UnderstoodTerm dates={shown.dates} exams={shown.exams} />
      <div className="bg-surface sticky -bottom-5 -mb-5 flex flex-wrap gap-2 pt-2 pb-5">
        {shown.dates && (
          <Button icon={Pencil} onClick={() => setCorrecting(true)}>
            Correct
          </Button>
        )}
        <Button variant="primary" className="flex-1" onClick={() => save(terms)}>
          {terms.length > 1 ? `Save ${terms.length} terms` : "Save"}
        </Button>
      </div>
    </Dialog>
  );
}
