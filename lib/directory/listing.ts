import type { Catalog } from "@/lib/model/catalog";
import { bySlot, type Slot } from "@/lib/model/time";
import type { WeekClass } from "@/lib/model/week";
import type { Searchable } from "./rank";

export const LISTING_KINDS = ["batch", "subject", "room", "teacher"] as const;
export type ListingKind = (typeof LISTING_KINDS)[number];

export interface CampusSheet {
  id: string;
  /** "Year 2", "BCA year 2". */
  label: string;
  campus: string;
  year: number;
  catalog: Catalog;
}

export interface ListedClass extends WeekClass {
  sheet: CampusSheet;
}

/** A time at which a room or teacher has no class for certain, and may have one. */
export interface Doubt extends Slot {
  sheet: CampusSheet;
  why: string;
}

/** Something that has a week of its own. */
export interface Listing extends Searchable {
  kind: ListingKind;
  /** What a URL holds; unique within its kind. */
  id: string;
  /** What tells it from others of its name. */
  detail: string;
  /** Empty for a batch, whose week takes its plan. */
  classes: ListedClass[];
  /** The sheets that have it. */
  sheets: CampusSheet[];
  /** Sheets that give a teacher's initials and no name, so that their classes may be someone else's. */
  unsure?: CampusSheet[];
  doubts?: Doubt[];
  /** A room that is likely a slip of the keys. */
  isSlip?: boolean;
}

export function weekOf(uses: readonly { item: ListedClass }[]): Pick<Listing, "classes" | "sheets"> {
  const classes = [...new Set(uses.map(({ item }) => item))];
  return { sheets: [...new Set(classes.map(({ sheet }) => sheet))], classes: classes.sort(bySlot) };
}

export const doubtAt = ({ day, start, end, sheet }: ListedClass, why: string): Doubt => ({
  day,
  start,
  end,
  sheet,
  why,
});
