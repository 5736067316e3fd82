import { groupBy } from "@/lib/common/lists";
import { batchesToPick, shareStudents } from "@/lib/model/batches";
import { wantsName, type Catalog } from "@/lib/model/catalog";
import { findBookedTwice } from "./booked-twice";
import { mostStudentsFirst, problemAt, type Problem } from "./problem";
import { findUnlikeHours } from "./unlike-hours";

export function findUnnamed(catalog: Catalog): Problem[] {
  const { classes, subjects, questions = [] } = catalog;
  return [...groupBy(classes.filter(wantsName), ({ subjectId }) => subjectId).values()]
    .map((same) => {
      const { code, subject, subjectId, question } = same[0]!;
      const candidates = questions.find(({ id }) => id === question)?.candidates.map(({ name }) => name);
      const why = candidates
        ? `${code} may be ${candidates.join(", or ")}. Students are asked.`
        : subject === code
          ? `No document names ${code}. Import a course list, or name it on the review page.`
          : `The name of ${code} is a guess: ${subject}.`;
      const concerned = batchesToPick(catalog).batches.filter((batch) =>
        same.some((item) => shareStudents(item.batches, [batch])),
      );
      // An elective's batches are shared among the subjects of its group.
      const { basket } = subjects.find(({ id }) => id === subjectId)!;
      const rivals = basket === null ? 1 : subjects.filter((subject) => subject.basket === basket).length;
      return {
        ...problemAt("unnamed", same, why),
        batches: Math.max(1, Math.round(concerned.length / rivals)),
      };
    })
    .sort(mostStudentsFirst);
}

/** What is wrong with a sheet itself, or could not be made out, in the order of `PROBLEM_KINDS`. */
export function checkSheet(catalog: Catalog): Problem[] {
  const unread = catalog.notes.filter(({ kind }) => kind === "unread");
  return [
    ...findBookedTwice(catalog),
    ...findUnlikeHours(catalog),
    ...findUnnamed(catalog),
    ...unread.map((note) => problemAt("unread", [note], `“${note.text}”: ${note.why}`)),
  ];
}
