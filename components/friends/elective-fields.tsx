import { Fragment } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import { Checkbox, FieldError, SelectField } from "@/components/ui/field";
import { useLoaded } from "@/context/use-loaded";
import { TYPE_NAMES } from "@/lib/model/entry";
import { splitList, type Link } from "@/lib/model/link";
import { basketsOf } from "@/lib/planner/own-baskets";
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

export function ElectiveFields({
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
  const baskets = basketsOf({ catalog, plan });
  const questions = sectionQuestions(takeOffers(catalog, plan, link).offers);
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
