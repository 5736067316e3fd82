import { parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import { STATES } from "@/lib/reading/check/cells";

const parsers = {
  /** A sheet other than the link's own, as "term/id". */
  of: parseAsString.withOptions({ history: "push" }),
  /** The batch to filter by; `batch` is the student's own. */
  only: parseAsString,
  state: parseAsStringLiteral(STATES),
  /** The id of the cell that is open. */
  cell: parseAsString,
};

export function useReviewParams() {
  return useQueryStates(parsers);
}
