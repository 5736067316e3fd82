import { findLookalikes, type Lookalike } from "@/lib/directory/lookalikes";
import type { CampusSheet } from "@/lib/directory/on-date";
import { batchesToPick, shareStudents } from "@/lib/model/batches";
import { findUnnamed } from "./check-sheet";
import { mostStudentsFirst, problemAt, type Problem } from "./problem";

/** What the documents do not settle, and a person could: on the review page of `sheet`. */
export interface Doubt extends Problem {
  sheet: string;
}

const describe = ({ name, spellings: [typed = name] }: Lookalike) =>
  typed.toUpperCase() === name.toUpperCase() ? name : `${typed} (${name})`;

/** A term's subjects without a sure name, and its teachers and rooms that may be one. The most students first. */
export function findDoubts(sheets: readonly CampusSheet[]): Doubt[] {
  const unnamed = sheets.flatMap(({ id, catalog }) =>
    findUnnamed(catalog).map((each) => ({ ...each, sheet: id })),
  );
  const alike = findLookalikes(sheets).map(({ kind, rare, usual }) => {
    const { sheet } = rare.classes[0]!;
    const classes = rare.classes.filter((item) => item.sheet === sheet);
    const concerned = batchesToPick(sheet.catalog).batches.filter((batch) =>
      classes.some(({ batches }) => shareStudents(batches, [batch])),
    );
    const why = `The ${kind} ${describe(rare)} may be ${describe(usual)}.`;
    return { ...problemAt("alike", classes, why), sheet: sheet.id, batches: Math.max(1, concerned.length) };
  });
  return [...unnamed, ...alike].sort(mostStudentsFirst);
}
