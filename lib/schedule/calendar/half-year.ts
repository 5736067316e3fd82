import type { DateRange } from "./date";

export interface HalfYear extends DateRange {
  /** The term that is taught in it: "EVEN26" from January, "ODD26" from July. */
  term: string;
}

export function halfYearOf(date: string): HalfYear {
  const year = date.slice(0, 4);
  return date.slice(5) < "07"
    ? { term: `EVEN${year.slice(2)}`, from: `${year}-01-01`, to: `${year}-06-30` }
    : { term: `ODD${year.slice(2)}`, from: `${year}-07-01`, to: `${year}-12-31` };
}

/** Null for a term that is not named after its half-year. */
export function halfYearOfTerm(term: string): HalfYear | null {
  const [, half, year] = /^(ODD|EVEN)(\d\d)$/.exec(term) ?? [];
  return year ? halfYearOf(`20${year}-${half === "ODD" ? "07" : "01"}-01`) : null;
}
