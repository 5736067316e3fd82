// A phone's week has a row for each hour, and no room for two classes side by side.
import { toMinutes, type Span } from "@/lib/model/time";
import type { Hours } from "./hours";

/** The rows that a span takes, one at least: those that it fills most. 12:50–13:30 takes 13 to 14. */
export function rowsOf({ start, end }: Span): Hours {
  const from = Math.ceil(toMinutes(start) / 60 - 0.5);
  const to = Math.round(toMinutes(end) / 60);
  if (from < to) return { from, to };
  const middle = Math.floor((toMinutes(start) + toMinutes(end)) / 120);
  return { from: middle, to: middle + 1 };
}

export interface Stack<Item> extends Hours {
  items: Item[];
}

/** One day's items in order, with those that share a row in one stack. No two stacks share a row. */
export function stacksOf<Item extends Span>(items: readonly Item[]): Stack<Item>[] {
  const stacks: Stack<Item>[] = [];
  for (const item of [...items].sort((a, b) => rowsOf(a).from - rowsOf(b).from)) {
    const [rows, last] = [rowsOf(item), stacks.at(-1)];
    if (last && rows.from < last.to) {
      last.items.push(item);
      last.to = Math.max(last.to, rows.to);
    } else stacks.push({ ...rows, items: [item] });
  }
  return stacks;
}

/**
 * Whether its place would tell a wrong time, so that it must say its own: it starts at 1:30, or it is the lower of
 * two labs from 9 to 11, and so stands beside the 10.
 */
export function isOffItsRow(item: Span, { from, to, items }: Stack<Span>): boolean {
  return toMinutes(item.start) !== from * 60 || (items.length > 1 && to - from > 1);
}
