import { naturalOrder } from "@/lib/common/lists";
import type { Class } from "@/lib/model/catalog";
import { TYPE_NAMES } from "@/lib/model/entry";

/** Each kind, as a heading. */
export const PROBLEM_KINDS = {
  batch: "Batches booked twice",
  room: "Rooms booked twice",
  teacher: "Teachers booked twice",
  hours: "Hours unlike those of other batches",
  unnamed: "Subjects that no document names",
  alike: "Teachers or rooms that may be one",
  unread: "Cells that could not be read",
} as const;

/** Something in a sheet that its author should look at. */
export interface Problem {
  kind: keyof typeof PROBLEM_KINDS;
  /** Such as "H106". A PDF has none. */
  cells: string[];
  /** The ids by which the review page knows those cells. */
  sources: string[];
  why: string;
  /** Of a doubt: about how many batches' worth of students meet it. */
  batches?: number;
  /** Where another sheet has the second booking. */
  other?: { sheet: string; cells: string[] };
}

export function problemAt(
  kind: Problem["kind"],
  items: Pick<Class, "cell" | "source">[],
  why: string,
): Problem {
  const cells = new Map(items.map(({ source, cell }) => [source, cell]));
  return {
    kind,
    cells: [...cells.values()].filter((cell) => cell !== null),
    sources: [...cells.keys()],
    why,
  };
}

export const mostStudentsFirst = (a: Problem, b: Problem): number => (b.batches ?? 0) - (a.batches ?? 0);

export const listOf = (names: Iterable<string>): string => [...new Set(names)].sort(naturalOrder).join(", ");

/** "Optics (lab, CL01)". */
export function describeClass({ subject, type, room }: Class): string {
  return `${subject} (${[TYPE_NAMES[type].toLowerCase(), room].filter(Boolean).join(", ")})`;
}
