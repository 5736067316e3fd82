export interface Place {
  term: string | null;
  campus: string | null;
  year: number | null;
}

/** Equal for a sheet and its revisions, dropped or published. */
export function placeKey({ term, campus, year }: Place): string {
  return [term, campus, year].join("/").toUpperCase();
}
