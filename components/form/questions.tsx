import { useLink, useWeek } from "@/context/user-context";
import type { Catalog, CourseQuestion } from "@/lib/model/catalog";
import { TYPE_NAMES } from "@/lib/model/entry";
import { usualWeek } from "@/lib/schedule/week/entries";
import { clashesOfClasses } from "@/lib/schedule/week/offer-clashes";
import { answersTo, noneOf } from "@/lib/schedule/week/picks";
import { answerSections, groupAnswers, sectionQuestions } from "@/lib/schedule/week/section-questions";
import { changeLink } from "@/lib/student/tab/dispatch";
import { Question } from "./question";
import { ClashWarning } from "./subject-label";
import type { SubjectOption } from "./use-subject-options";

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

interface SectionQuestionsProps {
  catalog: Catalog;
  taken: SubjectOption[];
  chosen: string[];
}

/** Asks which group is the student's, for each section choice of their subjects. */
export function SectionQuestions({ catalog, taken, chosen }: SectionQuestionsProps) {
  const week = usualWeek(useWeek().entries);
  const linked = useLink().link.sections;
  return sectionQuestions(
    catalog,
    taken.map(({ offer }) => offer),
  ).map((question) => {
    const { subjectId, type, sections } = question;
    const subject = taken.find(({ id }) => id === subjectId)?.name;
    const own = sections.map(({ id }) => id).filter((id) => chosen.includes(id));
    // Another lab group's classes take the place of my group's, and so clash with none of them.
    const rest = week.filter(
      ({ origin }) => !sections.some(({ classIds }) => classIds.includes(origin?.id ?? "")),
    );
    const answers = groupAnswers(question, own).map(({ ids, label, classIds }) => ({
      values: ids,
      label: (
        <>
          {label}
          <ClashWarning names={clashesOfClasses(catalog, classIds, rest).map(({ name }) => name)} />
        </>
      ),
    }));
    return (
      <Question
        topic="group"
        key={sections[0]?.id}
        title={
          subject
            ? `${subject}: which ${TYPE_NAMES[type].toLowerCase()} group is yours?`
            : "Which lab group is yours?"
        }
        answers={answers}
        chosen={own}
        onAnswer={(ids) => changeLink({ sections: answerSections(linked, question, ids) })}
      />
    );
  });
}
