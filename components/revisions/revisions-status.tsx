import { Notice } from "@/components/ui/notice";
import type { TermEntries } from "@/context/use-term-entries";

/** `standsIn` is for a view that shows today's timetable on other revisions' days meanwhile. */
export function RevisionsStatus({ term, standsIn }: { term: TermEntries; standsIn?: boolean }) {
  if (term.loading)
    return (
      <p role="status" className="text-muted text-sm">
        Loading the other dates…
      </p>
    );
  if (!term.error) return null;
  return (
    <Notice
      kind={standsIn ? "warning" : "error"}
      title={`Other dates did not load${standsIn ? ", so they show today's timetable" : ""}`}
      onRetry={term.retry}
    >
      {term.error}
    </Notice>
  );
}
