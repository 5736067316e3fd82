import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useSettings } from "@/context/use-settings";
import { useLink } from "@/context/user-context";
import { termName } from "@/lib/model/labels";
import { NO_PICKS } from "@/lib/model/link";
import type { BaseWeek } from "@/lib/model/week";
import { dismiss } from "@/lib/storage/stores";
import { changeLink } from "@/lib/tab/actions";
import { nextTermsSheet } from "@/lib/week/newer-term";

export function NewerTermNotice({ base }: { base: BaseWeek }) {
  const { refs } = useLink();
  const { dismissed } = useSettings();
  const next = nextTermsSheet(base, refs);
  const id = `newer-term:${next?.term.id}/${next?.sheet.year}`;
  if (!next || dismissed.includes(id)) return null;
  return (
    <Notice
      title={`The ${termName(next.term.id)} timetable is out`}
      isNews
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
