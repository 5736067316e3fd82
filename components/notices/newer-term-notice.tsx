import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useSettings } from "@/context/use-settings";
import { useUser } from "@/context/user-context";
import { termName } from "@/lib/model/labels";
import { NO_PICKS } from "@/lib/model/link";
import type { BaseWeek } from "@/lib/model/week";
import { dismiss } from "@/lib/storage/stores";
import { termOrder } from "@/lib/week/find-sheet";

export function NewerTermNotice({ base: { link, sample } }: { base: BaseWeek }) {
  const { refs, changeLink } = useUser();
  const { dismissed } = useSettings();
  const current = { id: link.term ?? "", sample };
  const newer = refs.filter(
    ({ term, sheet }) => sheet.campus === link.campus && termOrder(term) > termOrder(current),
  );
  // An odd term begins the next year of study.
  const year = (link.year ?? 0) + Number(!sample && newer[0]?.term.id.startsWith("ODD"));
  const next =
    newer.find(({ sheet }) => sheet.year === year) ?? newer.find(({ sheet }) => sheet.year === link.year);
  const id = `newer-term:${next?.term.id}`;
  if (!next || link.term === null || dismissed.includes(id)) return null;
  return (
    <Notice
      title={`The ${termName(next.term.id)} timetable is out`}
      onDismiss={() => dismiss(id)}
      actions={
        <Button
          onClick={() => changeLink({ term: next.term.id, year: next.sheet.year, sheet: null, ...NO_PICKS })}
        >
          Switch to it (year {next.sheet.year})
        </Button>
      }
    />
  );
}
