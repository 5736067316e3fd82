import { useWeek } from "@/context/user-context";
import type { Catalog } from "@/lib/model/catalog";
import { TYPE_NAMES } from "@/lib/model/entry";
import { changeLink } from "@/lib/tab/actions";
import { usualWeek } from "@/lib/week/entries";
import { clashesOfClasses } from "@/lib/week/offer-clashes";
import { ClashWarning } from "./subject-label";
import type { SubjectOption } from "./use-subject-options";

interface SectionQuestionsProps {
  catalog: Catalog;
  option: SubjectOption;
  chosen: string[];
}

/** Asks which group is the student's, for each of a subject's section choices. */
export function SectionQuestions({ catalog, option, chosen }: SectionQuestionsProps) {
  const { entries } = useWeek();
  const week = usualWeek(entries);
  return option.offer.choices.map(({ type, sections }, at) => {
    const otherChoices = chosen.filter((id) => !sections.some((section) => section.id === id));
    return (
      <fieldset key={at} data-color="amber" className="bg-tint min-w-0 rounded-2xl p-3 text-sm">
        <legend className="float-left w-full font-semibold">
          {option.name}: which {TYPE_NAMES[type].toLowerCase()} group is yours?
        </legend>
        {sections.map(({ id, label, classIds }) => (
          <label key={id} className="clear-left flex min-h-11 cursor-pointer items-center gap-3 py-1">
            <input
              type="radio"
              name={`${option.id}-${at}`}
              checked={chosen.includes(id)}
              onChange={() => changeLink({ sections: [...otherChoices, id] })}
              className="size-5 shrink-0"
            />
            <span className="min-w-0 wrap-anywhere">
              {label}
              <ClashWarning names={clashesOfClasses(catalog, classIds, week).map(({ name }) => name)} />
            </span>
          </label>
        ))}
      </fieldset>
    );
  });
}
