// A course has one name in a term: the one that its documents best agree on.
import { groupBy } from "@/lib/common/lists";
import { BY_CORRECTION, type Catalog } from "@/lib/model/catalog";
import { hasLabKind } from "@/lib/model/codes";
import { isSameCourseName, namesLab, resemblesCourseName } from "./likeness";
import type { Mention, Mentions } from "./mentions";
import { courseCase } from "./ordinary-case";
import { describeSource, isCurrent, lecturesOf, partsOf, type Part } from "./parts";

/** Shorter words that differ by a letter are often both real. */
const LONG_WORD = /\p{L}{8,}/gu;

/** The word with each of its inner letters left out in turn. An ending is grammar: Electronic, Electronics. */
const shortened = (word: string) =>
  [...word].slice(1, -1).map((_, at) => word.slice(0, at + 1) + word.slice(at + 2));

/** Mends "Appliction" to "Application", where more of the documents' names spell it so, and at least two. */
function spellingBy(mentions: Mentions): (name: string) => string {
  // A lab repeats its lecture's slip, so they count as one name.
  const names = new Set(mentions.all.map(({ name }) => name.toLowerCase().replace(/ lab$/, "")));
  const uses = groupBy(
    [...names].flatMap((name) => [...new Set(name.match(LONG_WORD))]),
    String,
  );
  const count = (word: string) => uses.get(word)?.length ?? 0;
  const longer = groupBy(
    [...uses.keys()].flatMap((word) => shortened(word).map((short) => ({ short, word }))),
    ({ short }) => short,
  );
  return (name) =>
    name.replace(LONG_WORD, (typed) => {
      const word = typed.toLowerCase();
      const near = [...shortened(word), ...(longer.get(word) ?? []).map((each) => each.word)];
      const right = near.find((other) => count(other) > Math.max(1, count(word)));
      return right ? typed.charAt(0) + right.slice(1) : typed;
    });
}

/** The best supported of the names that the term's documents give a full code. They come in order of trust. */
function bestOf(witnesses: Mention[]): { best: Mention; documents: number } | undefined {
  const documentsFor = (isLike: (other: Mention) => boolean) =>
    new Set(witnesses.filter(isLike).map(({ document }) => document)).size;
  const scored = witnesses.map((best) => {
    const documents = documentsFor(({ name }) => isSameCourseName(name, best.name));
    const fitsKind = hasLabKind(best.fullCode!) || !namesLab(best.name);
    // A date sheet cuts names short, so it only breaks a tie on what a course is.
    const isWhole = best.document.kind !== "exams";
    const spelledSo = documentsFor(({ name }) => name === best.name);
    return {
      best,
      documents,
      score: [best.corrected ?? false, documents, fitsKind, isWhole, spelledSo].map(Number),
    };
  });
  return scored.sort((a, b) => b.score.map((own, at) => own - a.score[at]!).find(Boolean) ?? 0)[0];
}

/** The name that the part should have. Another course's name wins only where two documents have it. */
function agreedName(
  part: Part,
  mentions: Mentions,
  mend: (name: string) => string,
): { name: string; from?: string } {
  const own = mend(part.name!);
  const witnesses = (part.fullCode ? mentions.of(part.fullCode) : [])
    .filter(
      ({ name, distance, fullCode }) => name !== "" && isCurrent(distance) && fullCode === part.fullCode,
    )
    .map((each) => ({ ...each, name: each.corrected ? each.name : mend(courseCase(each.name)) }));
  // The sheet is a witness itself, also where it is not among the documents.
  const [first] = witnesses;
  if (first && !witnesses.some(({ name }) => name === own))
    witnesses.push({
      ...first,
      name: own,
      corrected: false,
      document: { ...first.document, kind: "timetable" },
    });
  const { best, documents = 0 } = bestOf(witnesses) ?? {};
  if (!best) return { name: own };
  const isOwnSpelling = isSameCourseName(own, best.name) || resemblesCourseName(own, best.name);
  if (isOwnSpelling && !best.corrected) return { name: best.name };
  return best.corrected || documents > 1
    ? { name: best.name, from: describeSource(best.document) }
    : { name: own };
}

/** Gives each course that has a name the one that the term's documents best agree on. */
export function agreeOnNames(sheet: Catalog, mentions: Mentions): Catalog {
  const [mend, parts] = [spellingBy(mentions), partsOf(sheet)];
  const agreed = new Map<string, { name: string; from?: string }>();
  const keyOf = (subjectId: string, name: string | null) => `${subjectId} ${name}`;
  for (const part of parts) {
    // A lab that has its lecture's name follows it.
    const isOwn = part.name !== null && part.name !== lecturesOf(part, parts)?.name;
    if (isOwn && part.classes.every(({ namedBy }) => namedBy !== BY_CORRECTION))
      agreed.set(keyOf(part.subject.id, part.name), agreedName(part, mentions, mend));
  }
  return {
    ...sheet,
    classes: sheet.classes.map((item) => {
      const { name = item.subject, from } = agreed.get(keyOf(item.subjectId, item.subject)) ?? {};
      return { ...item, subject: name, ...(from && { namedBy: from }) };
    }),
    subjects: sheet.subjects.map((subject) => ({
      ...subject,
      name: agreed.get(keyOf(subject.id, subject.name))?.name ?? subject.name,
    })),
  };
}
