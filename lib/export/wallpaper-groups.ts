import { groupBy } from "@/lib/common/lists";
import { DAYS, type Day } from "@/lib/model/time";
import type { Card, WeekLayout } from "./week-layout";

export interface CardGroup {
  title: string;
  cards: (Card & { when?: string })[];
  /** How many later ones have no room. */
  more?: number;
}

const MOST_DATED = 4;

/** "Daily", "Mon–Fri" or "Tue, Thu". */
function nameDays(days: Day[]): string {
  if (days.length === DAYS.length) return "Daily";
  const names = days.map((day) => day.slice(0, 3));
  const isRun = DAYS.indexOf(days.at(-1)!) - DAYS.indexOf(days[0]!) === days.length - 1;
  return isRun && days.length > 2 ? `${names[0]}–${names.at(-1)}` : names.join(", ");
}

/** A lock screen has few lines. So an event of several days is written once, after the days, with the next few dated ones. */
export function wallpaperGroups({ rows, dated }: WeekLayout): CardGroup[] {
  const placed = rows.flatMap(({ day, blocks }) => blocks.map((card) => ({ day, card })));
  const repeated = [...groupBy(placed, ({ card }) => card.key).values()].filter(({ length }) => length > 1);
  const once = repeated.map((all) => ({
    ...all[0]!.card,
    when: nameDays(all.map(({ day }) => day)),
    flags: all.flatMap(({ day, card }) => card.flags.map((flag) => `${flag} on ${day.slice(0, 3)}`)),
  }));
  const days = rows.map(({ day, blocks }) => ({
    title: day,
    cards: blocks
      .filter(({ key }) => !once.some((card) => card.key === key))
      .sort((a, b) => a.start.localeCompare(b.start)),
  }));
  const also = {
    title: "Also",
    cards: [...once, ...dated.slice(0, MOST_DATED)],
    more: Math.max(0, dated.length - MOST_DATED),
  };
  return [...days, also].filter(({ cards }) => cards.length > 0);
}
