import { groupBy } from "@/lib/common/lists";
import { isDoubtfulName, wantsName, type Catalog, type Class, type Subject } from "@/lib/model/catalog";
import { abbreviates, codesIn, hasLabKind, isFullCode } from "./codes";

/** A subject's lectures and tutorials, or its labs. Each is resolved apart, since one code can mean two courses. */
export interface Part {
  subject: Subject;
  isLab: boolean;
  classes: Class[];
  /** The longest that the cells give; null where they give a name, or a placeholder. */
  code: string | null;
  fullCode: string | null;
  /** What the sheet surely calls it. */
  name: string | null;
  /** The one or two names that the legend leaves in doubt. */
  guesses: string[];
}

function fullCodeOf(
  subject: Subject,
  classes: Class[],
  code: string | null,
  isSecond: boolean,
): string | null {
  const resolved = classes.find(({ fullCode }) => fullCode !== undefined);
  if (resolved) return resolved.fullCode ?? null;
  if (!isSecond && subject.fullCode) return subject.fullCode;
  if (code === null || isFullCode(code)) return code;
  const listed = subject.codes.filter((full) => isFullCode(full) && abbreviates(code, full));
  return listed.find((full) => hasLabKind(full) === (classes[0]?.type === "P")) ?? null;
}

function partOf(subject: Subject, classes: Class[], isSecond: boolean): Part {
  const [code = null] = classes
    .flatMap((item) => codesIn(item.code))
    .sort((a, b) => b.length - a.length || (a < b ? -1 : 1));
  const doubtful = classes.find((item) => isDoubtfulName(item.subject))?.subject.replace(/ ?\(\?\)$/, "");
  return {
    subject,
    isLab: classes[0]?.type === "P",
    classes,
    code,
    fullCode: fullCodeOf(subject, classes, code, isSecond),
    name: classes.find((item) => !wantsName(item))?.subject ?? null,
    guesses: doubtful?.split(" or ") ?? [],
  };
}

/** Each subject's parts, the lectures first. */
export function partsOf({ subjects, classes }: Catalog): Part[] {
  const bySubject = groupBy(classes, ({ subjectId }) => subjectId);
  return subjects.flatMap((subject) => {
    const byKind = groupBy(bySubject.get(subject.id) ?? [], ({ type }) => type === "P");
    return [byKind.get(false), byKind.get(true)]
      .filter((own) => own !== undefined)
      .map((own, at) => partOf(subject, own, at > 0));
  });
}

/** The lectures that a lab belongs to. */
export function lecturesOf(lab: Part, parts: readonly Part[]): Part | undefined {
  return parts.find((part) => lab.isLab && !part.isLab && part.subject === lab.subject);
}
