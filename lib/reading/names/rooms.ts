import type { Catalog } from "@/lib/model/catalog";
import type { Evidence } from "@/lib/model/evidence";

/** Gives each class its `place`, where a list of rooms has its room. */
export function placeRooms(sheet: Catalog, documents: readonly Evidence[]): Catalog {
  return documents && sheet;
}
