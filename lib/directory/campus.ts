// Which sheets make one campus: those of a term that are taught in one sector's buildings.
import { groupBy, naturalOrder } from "@/lib/common/lists";
import type { Link } from "@/lib/model/link";
import { B_TECH, programmeOf, sectorOf } from "@/lib/reading/names/parts";
import { halfYearOf } from "@/lib/model/date";
import { termOrder, type SheetRef } from "@/lib/schedule/week/find-sheet";

/** One sector in one term. The names are those of the parameters; `term` and `campus` are my own schedule's. */
export type Scope = { in: string; at: string };

const B_TECH_YEARS = 4;

const isBTech = ({ sheet }: SheetRef) => programmeOf(sheet.campus) === B_TECH;
const same = (a: string, b: string | null) => a.toUpperCase() === b?.toUpperCase();

export const scopeOf = ({ term, sheet }: SheetRef): Scope => ({ in: term.id, at: sectorOf(sheet.campus) });

/** The campus that was asked for. What that leaves open is as in my own link, else as on the date. */
export function chooseScope(
  refs: readonly SheetRef[],
  asked: { in: string | null; at: string | null },
  mine: Pick<Link, "term" | "campus">,
  date: string,
): Scope {
  // A programme's name stands for its sector.
  const programme = refs.find(({ sheet }) => same(sheet.campus, asked.at));
  const at = programme ? scopeOf(programme).at : asked.at;
  const now = termOrder({ id: halfYearOf(date).term, sample: false });
  const wishes: ((ref: SheetRef) => boolean)[] = [
    ({ term }) => same(term.id, mine.term),
    ({ term }) => !term.sample,
    (ref) => mine.campus !== null && scopeOf(ref).at === sectorOf(mine.campus),
    ({ term }) => termOrder(term) <= now,
  ];
  const [chosen] = wishes.reduce(
    (left, wish) => (left.some(wish) ? left.filter(wish) : left),
    refs.filter((ref) => same(ref.term.id, asked.in ?? ref.term.id) && (!at || scopeOf(ref).at === at)),
  );
  return chosen ? scopeOf(chosen) : { in: asked.in ?? "", at: at ?? "" };
}

/** The B.Tech first, then each programme, by year. */
export function sheetsOfScope<Ref extends SheetRef>(refs: readonly Ref[], scope: Scope): Ref[] {
  return refs
    .filter((ref) => ref.term.id === scope.in && scopeOf(ref).at === scope.at)
    .sort((a, b) => naturalOrder(a.sheet.campus, b.sheet.campus) || a.sheet.year - b.sheet.year);
}

/** "Year 2", "BCA year 2", and the tab's name where a year has several. */
export function labelOfSheet(ref: SheetRef, refs: readonly SheetRef[]): string {
  const { campus, year, sheet } = ref.sheet;
  const peers = refs.filter((other) => other.sheet.campus === campus && other.sheet.year === year);
  return `${isBTech(ref) ? "Year" : `${campus} year`} ${year}${peers.length > 1 ? ` (${sheet.trim()})` : ""}`;
}

/** What is taught there and has no sheet in this term, as far as any term shows: "B.Tech years 3, 4". */
export function lackingSheets(refs: readonly SheetRef[], scope: Scope): string[] {
  const here = sheetsOfScope(refs, scope);
  const known = refs.filter(
    (ref) => scopeOf(ref).at === scope.at && ref.term.sample === here[0]?.term.sample,
  );
  const programmes = new Map<string, SheetRef[]>([
    [B_TECH, []],
    ...groupBy(known, ({ sheet }) => programmeOf(sheet.campus)),
  ]);
  return [...programmes].flatMap(([programme, all]) => {
    const length = Math.max(programme === B_TECH ? B_TECH_YEARS : 0, ...all.map(({ sheet }) => sheet.year));
    const years = Array.from({ length }, (_, at) => at + 1).filter(
      (year) => !all.some((ref) => ref.term.id === scope.in && ref.sheet.year === year),
    );
    const name = programme === B_TECH ? "B.Tech" : (all[0]?.sheet.campus ?? programme);
    if (years.length === 0) return [];
    return years.length === length ? name : `${name} year${years.length > 1 ? "s" : ""} ${years.join(", ")}`;
  });
}
