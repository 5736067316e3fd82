import { useMemo } from "react";
import { useLink, useWeek } from "@/context/user-context";
import type { Searchable } from "@/lib/directory/rank";
import type { Offer } from "@/lib/model/catalog";
import type { PlacedEntry } from "@/lib/model/entry";
import type { OpenSheet } from "@/lib/schedule/week/base-week";
import { usualWeek } from "@/lib/schedule/week/entries";
import { clashesOfOffer } from "@/lib/schedule/week/offer-clashes";
import { takeOffers } from "@/lib/schedule/week/picks";
import { announce, changeLink } from "@/lib/student/tab/dispatch";

export interface SubjectOption extends Searchable {
  id: string;
  offer: Offer;
  taken: boolean;
  /** What a subject without a name may be. */
  likelyNames: string[];
  /** The names of what it would clash with. Worked out on request, as few options are ever on show. */
  clashes: () => string[];
}

interface SubjectOptions {
  options: SubjectOption[];
  sections: string[];
  toggle: (option: SubjectOption) => void;
  /** Puts the option, or nothing, in place of whatever was picked from its group. */
  pickOne: (group: SubjectOption[], option: SubjectOption | null) => void;
}

export function useSubjectOptions({ catalog, plan }: OpenSheet): SubjectOptions {
  const { link } = useLink();
  const { entries, edits } = useWeek();
  const { offers, picks, sections, courses } = useMemo(
    () => takeOffers(catalog, plan, link),
    [catalog, plan, link],
  );
  const week = usualWeek(entries);

  /** The week without the offer's alternatives: picking it takes their place, so it clashes with none of them. */
  function besides({ basket, optional }: Offer): PlacedEntry[] {
    const rivals = offers.filter((taken) => basket !== null && !optional && taken.basket === basket);
    return week.filter(({ origin }) => !rivals.some(({ subjectId }) => subjectId === origin?.subjectId));
  }

  const options = plan.offers.map((offer): SubjectOption => {
    const id = offer.subjectId;
    const subject = catalog.subjects.find((other) => other.id === id);
    const candidates = catalog.questions?.find((question) => question.id === id)?.candidates ?? [];
    const answered = candidates.find(({ answer }) => courses.includes(answer));
    const name = answered?.name ?? subject?.name ?? edits.names.find((given) => given.id === id)?.name;
    const likely = name ? [] : candidates.map((candidate) => candidate.name);
    return {
      id,
      offer,
      name: name ?? id,
      likelyNames: likely,
      aliases: [id, ...(subject?.codes ?? []), ...likely],
      taken: offers.includes(offer),
      clashes: () => [...new Set(clashesOfOffer(catalog, offer, besides(offer)).map(({ name }) => name))],
    };
  });

  function toggle({ id, name, offer, taken }: SubjectOption): void {
    const field = offer.role === "core" ? "without" : "selectedSubjects";
    const list = picks[field].includes(id)
      ? picks[field].filter((other) => other !== id)
      : [...picks[field], id];
    changeLink(takeOffers(catalog, plan, { ...picks, [field]: list }).picks);
    announce(`${name} ${taken ? "removed from" : "added to"} your week.`);
  }

  function pickOne(group: SubjectOption[], option: SubjectOption | null): void {
    const others = picks.selectedSubjects.filter((id) => !group.some((each) => each.id === id));
    changeLink(
      takeOffers(catalog, plan, { ...picks, selectedSubjects: option ? [...others, option.id] : others })
        .picks,
    );
    if (option) announce(`${option.name} added to your week.`);
  }

  return { options, sections, toggle, pickOne };
}
