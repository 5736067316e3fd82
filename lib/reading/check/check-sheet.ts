import { groupBy } from "@/lib/common/lists";
import { wantsName, type Catalog } from "@/lib/model/catalog";
import { findBookedTwice } from "./booked-twice";
import { problemAt, type Problem } from "./problem";
import { findUnlikeHours } from "./unlike-hours";

function findUnnamed({ classes, questions = [] }: Catalog): Problem[] {
  return [...groupBy(classes.filter(wantsName), ({ subjectId }) => subjectId).values()].map((same) => {
    const { code, subject, question } = same[0]!;
    const candidates = questions.find(({ id }) => id === question)?.candidates.map(({ name }) => name);
    const why = candidates
      ? `${code} may be ${candidates.join(", or ")}. Students are asked.`
      : subject === code
        ? `No document names ${code}. Import a course list, or add it to the legend.`
        : `The name of ${code} is a guess: ${subject}.`;
    return problemAt("unnamed", same, why);
  });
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
