import { countOf } from "@/lib/common/words";
import { batchesToPick, letterOf } from "@/lib/model/batches";
import type { Catalog, Class, Shortfall } from "@/lib/model/catalog";
import type { KnownCourse } from "@/lib/model/evidence";
import { toMinutes } from "@/lib/model/time";
import { stemOf } from "./codes";
import type { Mentions } from "./mentions";
import { partsOf, type Part } from "./parts";

const KINDS = { L: "lectures", T: "tutorials", P: "labs" } as const;
type Kind = keyof typeof KINDS;

/** With fewer batches than this, a sheet shows no habit of its own. */
const A_FEW_BATCHES = 4;

/** Each batch's core classes, with those of its parts. */
type Weeks = Map<string, Class[]>;

function weeksOf(sheet: Catalog): Weeks {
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
function takersOf(subjectId: string, weeks: Weeks): string[] {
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

function hoursIn(week: Class[], { subject, fullCode }: Part, kind: Kind): number {
  // A class typed under its lab's code is in the week all the same.
  const isOfCourse = ({ subjectId }: Class) =>
    subjectId === subject.id || stemOf(subjectId) === stemOf(fullCode ?? "");
  return week
    .filter((item) => item.type === kind && isOfCourse(item))
    .reduce(
      (sum, { start, end }) => sum + Math.max(1, Math.round((toMinutes(end) - toMinutes(start)) / 60)),
      0,
    );
}

function shortfallsOf(
  part: Part,
  kinds: Kind[],
  wanted: NonNullable<KnownCourse["hours"]>,
  weeks: Weeks,
): Shortfall[] {
  const takers = takersOf(part.subject.id, weeks);
  const lacks = kinds.flatMap((kind) => {
    const short = takers
      .map((batch) => ({ batch, kind, hours: hoursIn(weeks.get(batch)!, part, kind) }))
      .filter(({ hours }) => hours < wanted[kind]);
    // What most batches lack is how the course is taught now, and nothing that a student is missing.
    return takers.length >= A_FEW_BATCHES && 2 * short.length > takers.length ? [] : short;
  });
  return takers.flatMap((batch) => {
    const own = lacks
      .filter((lack) => lack.batch === batch)
      .map(({ kind, hours }) => {
        const amount = hours > 0 ? `${countOf(hours, "hour")} of` : "no";
        return `${amount} ${KINDS[kind]}, where the curriculum has ${countOf(wanted[kind], "hour")}`;
      });
    const why = `This week may be incomplete: the sheet gives ${batch} ${own.join(", and ")}. Check with your department.`;
    return own.length > 0 ? { batch, subjectId: part.subject.id, why } : [];
  });
}

/** Where a batch has fewer hours of a core course than the curriculum gives it. The curriculum may be another branch's. */
export function findShortfalls(sheet: Catalog, mentions: Mentions): Shortfall[] {
  if (!mentions.all.some(({ hours, isPlaced }) => hours && isPlaced)) return [];
  const [weeks, parts] = [weeksOf(sheet), partsOf(sheet).filter(({ subject }) => !subject.elective)];
  return parts.flatMap((part) => {
    const hours = mentions.of(part.fullCode ?? "").find((each) => each.hours && each.isPlaced)?.hours;
    const hasOther = parts.some((other) => other !== part && other.subject === part.subject);
    const kinds = (Object.keys(KINDS) as Kind[]).filter((kind) => !hasOther || (kind === "P") === part.isLab);
    return hours ? shortfallsOf(part, kinds, hours, weeks) : [];
  });
}
