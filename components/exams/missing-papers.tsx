import { Notice } from "@/components/ui/notice";
import { useDates } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { describeMissing, type MissingPaper } from "@/lib/schedule/calendar/my-exams";

/** Says which subjects' papers are not among the student's. */
export function MissingPapers({ missing }: { missing: readonly MissingPaper[] }) {
  const { dates } = useDates();
  if (missing.length === 0) return null;
  const subjects = new Set(missing.map(({ name }) => name)).size;
  return (
    <Notice kind="warning" title={`Check the date sheet for ${countOf(subjects, "subject")}`}>
      {missing.map((paper) => (
        <p key={[paper.subjectId, paper.name, paper.test].join()}>{describeMissing(paper, dates)}</p>
      ))}
    </Notice>
  );
}
