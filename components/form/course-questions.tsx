import { useWeek } from "@/context/user-context";
import type { CourseQuestion } from "@/lib/model/catalog";
import { answersTo, noneOf } from "@/lib/schedule/week/answers";
import { changeLink } from "@/lib/student/tab/actions";
import { Question } from "./question";

/** Asks which course a code is, for each of the week's questions that passes the test. */
export function CourseQuestions({ only = () => true }: { only?: (question: CourseQuestion) => boolean }) {
  const { base } = useWeek();
  // A week that came whole has no sheet to make it again from.
  if (!base || base.origin === "carried") return null;
  const { courses, selectedSubjects } = base.link;
  return base.week.questions?.filter(only).map((question) => {
    const own = answersTo(question);
    const others = courses.filter((answer) => !own.includes(answer));
    const candidates = question.candidates.map(({ answer, name, fullCode, from }) => ({
      values: [answer],
      label: (
        <>
          <span className="font-medium">{name}</span>{" "}
          <span className="text-muted block text-xs">
            {[fullCode, `from ${from}`].filter(Boolean).join(", ")}
          </span>
        </>
      ),
    }));
    return (
      <Question
        topic="course"
        key={question.id}
        title={`Which course is your ${question.code}?`}
        answers={[...candidates, { values: [noneOf(question)], label: "None of these" }]}
        chosen={courses.filter((answer) => own.includes(answer))}
        // The link's own spelling of the subject may be an answer too, so it is written afresh.
        onAnswer={(answer) => changeLink({ selectedSubjects, courses: [...others, ...answer] })}
      />
    );
  });
}
