import { groupBy } from "@/lib/common/group-by";
import { isSamePerson } from "@/lib/names/likeness";

/** Initials as one sheet uses them. */
export interface Mention {
  initials: string;
  /** As that sheet has it. */
  name: string | null;
}

export function initialsKey(initials: string): string {
  return initials.toUpperCase().replace(/[\s.-]/g, "");
}

/**
 * Groups mentions by person. The same initials are different people where the legends say so. Those that their own
 * sheet does not name join the one person whom other sheets name, and stay apart where there are several.
 */
export function groupByTeacher<Item extends Mention>(mentions: readonly Item[]): Item[][] {
  return [...groupBy(mentions, ({ initials }) => initialsKey(initials)).values()].flatMap((same) => {
    const names = [...new Set(same.flatMap(({ name }) => name ?? []))];
    const personOf = (name: string) => names.find((other) => isSamePerson(name, other));
    const people = new Set(names.map(personOf));
    if (people.size <= 1) return [same];
    return [...groupBy(same, ({ name }) => name && personOf(name)).values()];
  });
}
