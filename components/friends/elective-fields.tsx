import { Fragment } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import { Checkbox, FieldError } from "@/components/ui/field";
import { SelectField } from "@/components/ui/select";
import { useLoaded } from "@/context/use-loaded";
import { TYPE_NAMES } from "@/lib/model/entry";
import type { Link } from "@/lib/model/link";
import type { Offer } from "@/lib/model/plan";
import type { KnownRef } from "@/lib/my-sheets/known-sheets";
import { keyOfRef, loadCatalog, loadPlan } from "@/lib/my-sheets/load-sheet";
import { basketsOf } from "@/lib/planner/baskets";

interface LinkProps {
  link: Link;
  onChange: (link: Link) => void;
}

function GroupFields({ offer, name, link, onChange }: LinkProps & { offer: Offer; name: string }) {
  return offer.choices.map(({ type, sections }, at) => {
    const others = link.sections.filter((id) => !sections.some((section) => section.id === id));
    return (
      <SelectField
        key={at}
        label={`${name}: ${TYPE_NAMES[type].toLowerCase()} group`}
        value={sections.find(({ id }) => link.sections.includes(id))?.id ?? ""}
        onChange={({ target }) => onChange({ ...link, sections: [...others, target.value].filter(Boolean) })}
      >
        <option value="">Not sure</option>
        {sections.map(({ id, label }) => (
          <option key={id} value={id}>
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
  const baskets = [...basketsOf(plan)];
  if (baskets.length === 0) return null;

  return (
    <Disclosure title="Their electives (optional)">
      {baskets.map(([basket, offers]) => (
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
                {taken && <GroupFields offer={offer} name={name} {...edit} />}
              </Fragment>
            );
          })}
        </fieldset>
      ))}
    </Disclosure>
  );
}
