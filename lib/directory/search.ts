import type { Listing } from "./directory";
import { rank } from "./rank";
import { roomKey } from "./room-names";

const MAX_RESULTS = 30;

/** What is called exactly that comes first, however it is spaced: "cl 9" is CL09, and "A1" is before A10. */
export function searchListings(listings: readonly Listing[], query: string): Listing[] {
  if (query.trim() === "") return [];
  const wanted = roomKey(query);
  const exact = listings.filter(({ name, aliases }) =>
    [name, ...aliases].some((alias) => roomKey(alias) === wanted),
  );
  return [...new Set([...exact, ...rank(listings, query)])].slice(0, MAX_RESULTS);
}
