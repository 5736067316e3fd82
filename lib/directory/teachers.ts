import { groupBy } from "@/lib/common/group-by";

/** Initials as one sheet uses them. */
export interface Mention {
  initials: string;
  /** From that sheet's own legend. */
  name: string | null;
}

const TITLES = /\b(dr|prof|mr|mrs|ms)\b/g;

export function initialsKey(initials: string): string {
  return initials.toUpperCase().replace(/[\s.-]/g, "");
}

/** Words without their inner vowels and h's, which is where typed names differ. */
function skeleton(name: string): string[] {
  const words =
    name
      .toLowerCase()
      .replace(TITLES, "")
      .match(/\p{L}{2,}/gu) ?? [];
  return words.map((word) => word.replace(/\B[aeiouh]\B/g, ""));
}

/** Whether two legends mean one person by the same initials: one name's words are all in the other. */
function alike(a: string, b: string): boolean {
  if ([a, b].some((name) => name.includes(" or "))) return a === b;
  const [shorter = [], longer = []] = [skeleton(a), skeleton(b)].sort((x, y) => x.length - y.length);
  return shorter.every((word) => longer.includes(word));
}

/**
 * Groups mentions by person. The same initials are different people where the legends say so. Those that their own
 * sheet does not name join the one person whom other sheets name, and stay apart where there are several.
 */
export function groupByTeacher<Item extends Mention>(mentions: readonly Item[]): Item[][] {
  return [...groupBy(mentions, ({ initials }) => initialsKey(initials)).values()].flatMap((same) => {
    const names = [...new Set(same.flatMap(({ name }) => name ?? []))];
    const personOf = (name: string) => names.find((other) => alike(name, other));
    const people = new Set(names.map(personOf));
    if (people.size <= 1) return [same];
    return [...groupBy(same, ({ name }) => name && personOf(name)).values()];
  });
}
