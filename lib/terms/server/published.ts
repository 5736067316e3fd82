// The terms in TIMETABLE_DATA, as the publisher's commands read them.
import { join } from "node:path";
import { termOrder } from "@/lib/schedule/week/find-sheet";
import { TERM_ID } from "@/lib/terms/format/manifest";
import type { ServedTerm } from "./served-terms";
import { dataFolder, namesIn, readWholeTerm } from "./term-folder";

/** The newest first. */
export function publishedIds(): string[] {
  const order = (id: string) => termOrder({ id, sample: false });
  return namesIn(dataFolder())
    .filter((name) => TERM_ID.test(name))
    .sort((a, b) => order(b) - order(a));
}

/** Rejects with the cause where the term is missing or damaged. */
export async function openTerm(id: string): Promise<ServedTerm> {
  const folder = join(dataFolder(), id);
  const manifest = await readWholeTerm(folder);
  if (manifest) return { id, folder, manifest };
  throw new Error(
    `There is no term ${id} in ${dataFolder()}. It has ${publishedIds().join(", ") || "none"}.`,
  );
}
