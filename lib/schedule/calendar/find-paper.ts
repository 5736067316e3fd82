import type { Exam } from "@/lib/model/dates";
import type { WeekClass } from "@/lib/model/week";
import { abbreviates, codesIn, departmentOf, isFullCode } from "@/lib/model/codes";
import { isSameCourseName, namesLab, resemblesCourseName } from "@/lib/reading/names/likeness";

export type MatchedBy = "code" | "short code" | "name";

const plain = (text: string) => text.toUpperCase().replace(/[^\p{L}\p{N}]/gu, "");

/** The year, programme, kind and department of a full code: all but its number. */
const seriesOf = (fullCode: string) => fullCode.slice(0, -3);

function hasCode({ fullCode, code }: WeekClass, exam: Exam): boolean {
  const own = plain(exam.code);
  if (own === "") return false;
  const written = codesIn(code);
  // One class may serve two courses, "A + B"; and a few codes have none of the usual shapes.
  return (
    own === fullCode ||
    (written.length > 1 && written.includes(own)) ||
    (written.length === 0 && own === plain(code))
  );
}

/** For a date sheet that itself gives short codes. */
function hasShortCode({ fullCode, code, subject }: WeekClass, exam: Exam): boolean {
  const [short] = codesIn(exam.code);
  if (!short || isFullCode(short) || !abbreviates(short, fullCode ?? plain(code))) return false;
  const isNamed = subject !== code && plain(exam.name) !== short;
  return !isNamed || resemblesCourseName(exam.name, subject);
}

/** Programmes share names as they share short codes, so a name counts only where the codes come close. */
function hasName({ fullCode, code, subject }: WeekClass, exam: Exam): boolean {
  if (!isSameCourseName(exam.name, subject) || namesLab(exam.name) !== namesLab(subject)) return false;
  const theirs = plain(exam.code);
  if (fullCode && isFullCode(theirs)) return seriesOf(theirs) === seriesOf(fullCode);
  const departments = [departmentOf(theirs), departmentOf(plain(code))];
  return departments.includes(null) || departments[0] === departments[1];
}

/**
 * The sittings of a subject's one paper in a test, from its classes with the lectures first. Null where no paper
 * fits, and where two fit as well.
 */
export function findPaper(
  classes: readonly WeekClass[],
  test: readonly Exam[],
): { sittings: Exam[]; matchedBy: MatchedBy } | null {
  const [main] = classes as [WeekClass];
  const taught = classes.filter(({ type }) => (type === "P") === (main.type === "P"));
  const rules: [MatchedBy, (exam: Exam) => boolean][] = [
    ["code", (exam) => plain(exam.code) === main.fullCode],
    ["code", (exam) => taught.some((item) => hasCode(item, exam))],
    // A lab seldom has a paper, so nothing but its own code will do.
    ["short code", (exam) => main.type !== "P" && hasShortCode(main, exam)],
    [
      "name",
      (exam) => main.type !== "P" && hasName(main, exam) && plain(exam.code).endsWith(plain(main.code)),
    ],
    ["name", (exam) => main.type !== "P" && hasName(main, exam)],
  ];
  for (const [matchedBy, fits] of rules) {
    const sittings = test.filter(fits);
    const papers = new Set(
      sittings.map(({ code, name }) => (isFullCode(plain(code)) ? plain(code) : plain(code + name))),
    );
    if (sittings.length > 0) return papers.size === 1 ? { sittings, matchedBy } : null;
  }
  return null;
}
