import { Fragment } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import { Checkbox, Choices, FieldError, SelectField } from "@/components/ui/field";
import { useLoaded } from "@/context/use-loaded";
import { useLink, useNow } from "@/context/user-context";
import { TYPE_NAMES } from "@/lib/model/entry";
import { campusName, NO_PICKS, splitList, termName, type Link } from "@/lib/model/link";
import { basketsOf } from "@/lib/planner/baskets";
import { chooseSheetField, sheetOptions, type SheetField } from "@/lib/schedule/week/choose-sheet";
import { findSheet } from "@/lib/schedule/week/find-sheet";
import { takeOffers } from "@/lib/schedule/week/picks";
import {
  answerSections,
  groupAnswers,
  sectionQuestions,
  type SectionQuestion,
} from "@/lib/schedule/week/section-questions";
import type { KnownRef } from "@/lib/student/sheets/known-sheets";
import { keyOfRef, loadCatalog, loadPlan } from "@/lib/student/sheets/load-sheet";

interface LinkProps {
  link: Link;
  onChange: (link: Link) => void;
}

function GroupFields({
  questions,
  name,
  link,
  onChange,
}: LinkProps & { questions: SectionQuestion[]; name?: string }) {
  return questions.map((question, at) => {
    const chosen = question.sections.map(({ id }) => id).filter((id) => link.sections.includes(id));
    return (
      <SelectField
        key={at}
        label={name ? `${name}: ${TYPE_NAMES[question.type].toLowerCase()} group` : "Their lab group"}
        value={chosen.join()}
        onChange={({ target }) =>
          onChange({ ...link, sections: answerSections(link.sections, question, splitList([target.value])) })
        }
      >
        <option value="">Not sure</option>
        {groupAnswers(question, chosen).map(({ ids, label }) => (
          <option key={ids.join()} value={ids.join()}>
            {label}
          </option>
        ))}
      </SelectField>
    );
  });
}

function ElectiveFields({
  sheetRef,
  batch,
  ...edit
}: LinkProps & { sheetRef: KnownRef; batch: string | null }) {
  const { link, onChange } = edit;
  const { value, error } = useLoaded(`${keyOfRef(sheetRef)}/${batch}`, () =>
    Promise.all([loadCatalog(sheetRef), loadPlan(sheetRef, batch)]),
  );
  if (!value) return <FieldError>{error}</FieldError>;
  const [catalog, plan] = value;
  const baskets = basketsOf(plan);
  const questions = sectionQuestions(catalog, takeOffers(catalog, plan, link).offers);
  const about = (id: string | null) => questions.filter(({ subjectId }) => subjectId === id);
  const labGroup = <GroupFields questions={about(null)} {...edit} />;
  if (baskets.length === 0) return labGroup;

  return (
    <>
      {labGroup}
      <Disclosure title="Their electives (optional)">
        {baskets.map(({ name: basket, offers }) => (
          <fieldset key={basket} className="min-w-0">
            <legend className="text-muted font-semibold">{basket}</legend>
            {offers.map((offer) => {
              const id = offer.subjectId;
              const name = catalog.subjects.find((subject) => subject.id === id)?.name ?? id;
              const others = link.selectedSubjects.filter((other) => other !== id);
              const taken = link.selectedSubjects.includes(id);
              return (
                <Fragment key={id}>
                  <Checkbox
                    checked={taken}
                    onChange={() => onChange({ ...link, selectedSubjects: taken ? others : [...others, id] })}
                  >
                    {name}
                  </Checkbox>
                  {taken && <GroupFields questions={about(id)} name={name} {...edit} />}
                </Fragment>
              );
            })}
          </fieldset>
        ))}
      </Disclosure>
    </>
  );
}

const FIELDS: { field: SheetField; label: string; nameOf: (value: string) => string }[] = [
  { field: "campus", label: "Campus", nameOf: campusName },
  { field: "year", label: "Year", nameOf: (year) => `Year ${year}` },
  { field: "term", label: "Term", nameOf: termName },
  { field: "sheet", label: "Timetable", nameOf: String },
];

/** The choices of the main form, for a link that is not mine. */
export function BatchFields({ link, onChange }: { link: Link; onChange: (link: Link) => void }) {
  const [{ refs }, today] = [useLink(), useNow().date];
  const options = sheetOptions(refs, link);
  const search = findSheet(refs, link);
  const batches = search.ref?.sheet.batches ?? [];
  return (
    <>
      <div className="grid grid-cols-2 gap-3">
        {FIELDS.filter(({ field }, at) => at < 2 || options[field].length > 1).map(
          ({ field, label, nameOf }) => (
            <SelectField
              key={field}
              label={label}
              value={link[field] ?? ""}
              disabled={options[field].length === 0}
              onChange={({ target }) =>
                onChange({ ...link, ...chooseSheetField(refs, link, field, target.value, today) })
              }
            >
              <option value="" disabled>
                Choose
              </option>
              {options[field].map((value) => (
                <option key={value} value={value}>
                  {nameOf(value)}
                </option>
              ))}
            </SelectField>
          ),
        )}
      </div>
      {batches.length > 0 && (
        <Choices
          label="Batch"
          options={batches}
          value={link.batch}
          onChange={(batch) => onChange({ ...link, batch, ...NO_PICKS })}
        />
      )}
      {!search.fault && (
        <ElectiveFields sheetRef={search.ref} batch={search.batch} link={link} onChange={onChange} />
      )}
    </>
  );
}
