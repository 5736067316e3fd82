import { groupBy } from "@/lib/common/lists";
import { countOf } from "@/lib/common/words";
import { letterOf, shareStudents } from "@/lib/model/batches";
import type { Catalog } from "@/lib/model/catalog";
import { hoursByBatch, KIND_NAMES } from "@/lib/reading/names/parts";
import { listOf, problemAt, type Problem } from "./problem";

/** B1 is compared with the other B batches if there are at least this many, and else with all batches. */
const MIN_BATCHES_OF_LETTER = 3;

interface BatchHours {
  batch: string;
  hours: number;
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
  const core = groupBy(
    catalog.classes.filter(({ elective }) => !elective),
    ({ subjectId, type }) => `${subjectId} ${type}`,
  );
  return [...core.values()].flatMap((classes) => {
    const { subjectId, subject, type } = classes[0]!;
    const takers = hoursByBatch(catalog.subjects.find(({ id }) => id === subjectId)!);
    const shares = [...takers].map(([batch, hours]) => ({ batch, hours: hours[type] }));
    const classesOf = ({ batch }: BatchHours) =>
      classes.filter(({ batches }) =>
        shareStudents(
          batches.map((name) => catalog.labGroups?.[name] ?? name),
          [batch],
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
      const cells = hours > 0 ? same.flatMap(classesOf) : classesOf(usual);
      const batches = listOf(same.map(({ batch }) => batch));
      return problemAt(
        "hours",
        cells,
        `${batches}, ${KIND_NAMES[type]} of ${subject}: ${amount(hours)}, where most, such as ${usual.batch}, have ${amount(usual.hours)}.`,
      );
    });
  });
}
