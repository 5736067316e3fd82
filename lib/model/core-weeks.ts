// What each batch of a sheet is taught unasked, for holding one beside another.
import { batchesToPick, letterOf } from "./batches";
import type { Catalog, Class } from "./catalog";
import { lengthOf } from "./time";

export const KIND_NAMES = { L: "lectures", T: "tutorials", P: "labs" } as const;

/** A slot of 50 minutes is an hour. */
export const hoursOf = (item: Class): number => Math.max(1, Math.round(lengthOf(item) / 60));

/** Each batch's core classes, with those of its parts. */
export type Weeks = Map<string, Class[]>;

export function weeksOf(sheet: Catalog): Weeks {
  // A16A3 is a third of A16.
  const wholeOf = (name: string) => sheet.labGroups?.[name] ?? name.replace(/(?<=\d)[A-Z].*/, "");
  const core = sheet.classes
    .filter(({ elective }) => !elective)
    .map((item) => ({ item, wholes: item.batches.map(wholeOf) }));
  const weekOf = (batch: string) =>
    core.filter(
      ({ wholes }) => wholes.length === 0 || wholes.includes(batch) || wholes.includes(letterOf(batch)),
    );
  return new Map(batchesToPick(sheet).batches.map((batch) => [batch, weekOf(batch).map(({ item }) => item)]));
}

/** Those who have the subject, and those whose week is a sibling's but for it: no other subject stands in its place. */
export function takersOf(subjectId: string, weeks: Weeks): string[] {
  const subjects = new Map(
    [...weeks].map(([batch, week]) => [batch, new Set(week.map((item) => item.subjectId))]),
  );
  const having = [...subjects].filter(([, own]) => own.has(subjectId));
  const lacksOnlyThis = (batch: string, own: Set<string>) =>
    having.some(
      ([other, theirs]) =>
        letterOf(other) === letterOf(batch) &&
        theirs.size === own.size + 1 &&
        [...own].every((id) => theirs.has(id)),
    );
  return [...subjects].flatMap(([batch, own]) =>
    own.has(subjectId) || lacksOnlyThis(batch, own) ? batch : [],
  );
}
