import { isoOf } from "./dates/written/day-order";
import { findDates } from "./dates/written/dates";
import { termNamed } from "./dates/written/period";

const HOLDS_FROM =
  /\b(?:w\W{0,2}e\W{0,2}f|effect(?:ive)?(?: date)?|applicable|valid|revised|updated|dated|as (?:on|of))(?![a-z])\W*(?:(?:from|on)\W*)?/gi;

/** The day from which a timetable's title says that it holds: "w.e.f. 12/01/2027", "revised on 3 Feb". */
export function statedDate(title: string, term: string): string | undefined {
  const usualYear = Number(termNamed(term)?.from.slice(0, 4));
  const stated = [...title.matchAll(HOLDS_FROM)].flatMap(({ 0: words, index }) => {
    const [found] = findDates(title.slice(index + words.length));
    const date = found?.index === 0 && isoOf(found.from, found.from.year ?? usualYear);
    return date ? [{ date, isStart: !/revised|updated|dated|as o/i.test(words) }] : [];
  });
  return (stated.findLast(({ isStart }) => isStart) ?? stated.at(-1))?.date;
}
