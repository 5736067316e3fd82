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
