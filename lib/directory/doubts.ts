// When a room or teacher has no class for certain, and is still not called free.
import { overlaps } from "@/lib/model/time";
import { roomKey } from "@/lib/reading/names/room-names";
import type { CampusSheet, Doubt, ListedClass } from "./on-date";

export function doubtAt({ day, start, end, sheet, firstDate, lastDate }: ListedClass, why: string): Doubt {
  return { day, start, end, sheet, firstDate, lastDate, why };
}

export const meetAtOnce = (a: readonly ListedClass[], b: readonly ListedClass[]): boolean =>
  a.some((one) => b.some((other) => one.day === other.day && overlaps(one, other)));

/** A cell that gave no class, with the `roomKey` of whatever in it may be a room or a teacher. */
export interface LooseCell {
  words: string[];
  doubt: Doubt;
}

/** The unread cells, and labels that book a place, as "BCA (TALK)-CS5" does. "Lunch for G1" books none. */
export function looseCells(sheet: CampusSheet): LooseCell[] {
  const { notes, cells, slots } = sheet.catalog;
  return notes.flatMap(({ kind, source, text, day }) => {
    const named =
      kind === "unread" ? text : kind === "label" && /(?:\) ?[-/]|\b(?:in|at) )(.+)/is.exec(text)?.[1];
    if (!named) return [];
    const cell = cells.find(({ id }) => id === source);
    const under = cell && cell.slot !== null ? slots.slice(cell.slot, cell.slot + cell.span) : [];
    const [start, end] = [under[0]?.start, under.at(-1)?.end];
    if (!day || !start || !end) return [];
    const words = [
      ...named.split(/[^\p{L}\p{N}]+/u),
      ...named.split(/[-/,()]/),
      ...(named.match(/\p{L}+[ -]\d+/gu) ?? []),
    ];
    const why = `The timetable says “${text}”`;
    return { words: words.map(roomKey), doubt: { day, start, end, sheet, why } };
  });
}

export const doubtsNaming = (keys: readonly string[], cells: readonly LooseCell[]): Doubt[] =>
  cells.filter(({ words }) => words.some((word) => keys.includes(word))).map(({ doubt }) => doubt);
