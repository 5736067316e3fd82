import { groupBy } from "@/lib/common/lists";
import { countOf } from "@/lib/common/words";
import { letterOf } from "@/lib/model/batches";
import type { Catalog, Class } from "@/lib/model/catalog";
import { hoursOf, KIND_NAMES, takersOf, weeksOf } from "@/lib/model/core-weeks";
import { listOf, problemAt, type Problem } from "./problem";

/** B1 is compared with the other B batches if there are at least this many, and else with all batches. */
const MIN_BATCHES_OF_LETTER = 3;

interface BatchHours {
  batch: string;
  classes: Class[];
  hours: number;
}

/** The hours that one student attends: parallel groups count once, and of a batch's lab groups, the longest counts. */
function hoursOfBatch(batch: string, classes: Class[], { labGroups = {} }: Catalog): BatchHours {
  const partOf = ({ batches }: Class) =>
    batches.filter(
      (name) => name !== batch && (labGroups[name] === batch || name.replace(/(?<=\d)[A-Z].*/, "") === batch),
    );
  const sum = (items: Class[]) =>
    [...new Map(items.map((item) => [item.day + item.start, hoursOf(item)])).values()].reduce(
      (a, b) => a + b,
      0,
    );
  const parts = [...new Set(classes.flatMap(partOf))];
  const ofPart = (part: string) =>
    classes.filter((item) => partOf(item).length === 0 || partOf(item).includes(part));
  return { batch, classes, hours: Math.max(...(parts.length > 0 ? parts.map(ofPart) : [classes]).map(sum)) };
}

/** A batch with the number of hours that at least half of the batches have. In a tie, the larger number wins. */
function usualOf(shares: BatchHours[]): BatchHours | undefined {
  const [most = []] = [...groupBy(shares, ({ hours }) => hours).values()].sort(
    (a, b) => b.length - a.length || b[0]!.hours - a[0]!.hours,
  );
  return 2 * most.length >= shares.length ? most[0] : undefined;
}

/** Where a batch has more or fewer hours of a core subject than most of its siblings. */
export function findUnlikeHours(catalog: Catalog): Problem[] {
  const weeks = weeksOf(catalog);
  const core = groupBy(
    catalog.classes.filter(({ elective }) => !elective),
    ({ subjectId, type }) => `${subjectId} ${type}`,
  );
  return [...core.values()].flatMap((classes) => {
    const { subjectId, subject, type } = classes[0]!;
    const shares = takersOf(subjectId, weeks).map((batch) =>
      hoursOfBatch(
        batch,
        classes.filter((item) => weeks.get(batch)!.includes(item)),
        catalog,
      ),
    );
    const unlike = shares.flatMap((share) => {
      const ofLetter = shares.filter(({ batch }) => letterOf(batch) === letterOf(share.batch));
      const usual = usualOf(ofLetter.length >= MIN_BATCHES_OF_LETTER ? ofLetter : shares);
      return usual && usual.hours !== share.hours ? { ...share, usual } : [];
    });
    return [...groupBy(unlike, ({ hours, usual }) => `${hours} ${usual.hours}`).values()].map((same) => {
      const { hours, usual } = same[0]!;
      const amount = (count: number) => (count > 0 ? `${countOf(count, "hour")} a week` : "none");
      const cells = hours > 0 ? same.flatMap((share) => share.classes) : usual.classes;
      const batches = listOf(same.map(({ batch }) => batch));
      return problemAt(
        "hours",
        cells,
        `${batches}, ${KIND_NAMES[type]} of ${subject}: ${amount(hours)}, where most, such as ${usual.batch}, have ${amount(usual.hours)}.`,
      );
    });
  });
}
