// The student's answers about which course a code is.
import type { Catalog, Class, CourseQuestion } from "@/lib/model/catalog";
import type { Picks } from "@/lib/model/link";

export const noneOf = ({ id }: CourseQuestion): string => `${id}.NONE`;

export const answersTo = (question: CourseQuestion): string[] => [
  ...question.candidates.map(({ answer }) => answer),
  noneOf(question),
];

/** A link may also give a candidate's full code, in `courses` or in place of the subject's own. */
function answerIn(question: CourseQuestion, { courses, selectedSubjects }: Picks): string | undefined {
  const plain = (text: string) => text.toUpperCase().replace(/\s/g, "");
  const codes = [
    ...courses.map(plain),
    ...selectedSubjects.map(plain).filter((code) => code !== question.subjectId),
  ];
  const byCode = question.candidates.filter(({ fullCode }) => fullCode && codes.includes(fullCode));
  return (
    codes.find((code) => answersTo(question).includes(code)) ??
    (byCode.length === 1 ? byCode[0]?.answer : undefined)
  );
}

/** One answer for each question about these subjects that the link answers. */
export function takeAnswers({ questions = [] }: Catalog, subjectIds: string[], picks: Picks): string[] {
  return subjectIds.flatMap((id) => {
    const asked = questions.filter(({ subjectId }) => subjectId === id);
    // The question may only be out of reach, as it is offline, so its answer is kept.
    if (asked.length === 0) return picks.courses.filter((answer) => answer.startsWith(`${id}.`));
    return asked.flatMap((question) => answerIn(question, picks) ?? []);
  });
}

/** The class as the course that the student says it is. */
export function withAnswer(item: Class, { questions }: Catalog, answers: readonly string[]): Class {
  const asked = questions?.find(({ id }) => id === item.question);
  if (!asked || !answersTo(asked).some((answer) => answers.includes(answer))) return item;
  const { question, ...answered } = item;
  const course = asked.candidates.find(({ answer }) => answers.includes(answer));
  if (!course) return { ...answered, fullCode: null };
  return {
    ...answered,
    subject: course.name,
    fullCode: course.fullCode,
    namedBy: `your answer and ${course.from}`,
  };
}
