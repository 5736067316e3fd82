export interface Place {
  term: string | null;
  campus: string | null;
  year: number | null;
}

/** Such as "EVEN26/62/2". Equal for a sheet and its revisions, dropped or published. */
export type PlaceKey = string;

export function placeKey({ term, campus, year }: Place): PlaceKey {
  return [term, campus, year].join("/").toUpperCase();
}
