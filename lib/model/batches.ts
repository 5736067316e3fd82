/** "A" of "A10", "BCA" of "BCA3". */
export function letterOf(batch: string): string {
  return batch.replace(/\d.*/, "");
}

interface Batches {
  batches: string[];
  labGroups?: Record<string, string>;
}

/** A catalog's batches as its summary lists them: a lab group is no batch to pick. */
export function batchesToPick({ batches, labGroups }: Batches): Batches {
  return labGroups ? { batches: batches.filter((name) => !(name in labGroups)), labGroups } : { batches };
}

/** All that a link's `batch` may be: a summary's batches, and their lab groups. */
export function batchesWithPlans({ batches, labGroups = {} }: Batches): string[] {
  return [...batches, ...Object.keys(labGroups)];
}

/** The sheet's batch whose plan serves this one: itself, or its letter where the sheet lists only that. */
export function findBatch(batch: string, batches: readonly string[]): string | null {
  const typed = batch.toUpperCase().replace(/\s/g, "");
  const wanted = [typed, typed.replace(/(?<=[A-Z])-?0*(?=\d)/, "")];
  if (/^[A-Z]+\d{1,2}$/.test(typed)) wanted.push(letterOf(typed));
  return wanted.find((candidate) => batches.includes(candidate)) ?? null;
}

/** The real batches that a mistyped one most likely meant: the same letter first, then the closest number. */
export function nearestBatches(batch: string, batches: readonly string[], count = 4): string[] {
  const typed = batch.toUpperCase();
  const numberOf = (name: string) => Number(/\d{1,6}/.exec(name)?.[0] ?? 0);
  const distance = (name: string) =>
    Math.abs(numberOf(name) - numberOf(typed)) + (letterOf(name) === letterOf(typed) ? 0 : 1e7);
  return [...batches].sort((a, b) => distance(a) - distance(b)).slice(0, count);
}

/** Whether two audiences, written like a class's batches, have a student in common. */
export function shareStudents(a: readonly string[], b: readonly string[]): boolean {
  if (a.length === 0 || b.length === 0) return true;
  return a.some((x) => b.some((y) => x === y || x === letterOf(y) || y === letterOf(x)));
}
