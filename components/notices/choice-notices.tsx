import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useSettings } from "@/context/use-settings";
import type { BaseWeek } from "@/lib/model/week";
import { dismiss } from "@/lib/storage/stores";

/** What the student has still to say in the form. */
export function ChoiceNotices({ base, onOpenForm }: { base: BaseWeek; onOpenForm: () => void }) {
  const { dismissed } = useSettings();
  const { link, week, hasElectives } = base;
  const undecided = [...new Set(week.classes.filter((item) => item.undecided).map(({ subject }) => subject))];
  const hint = `electives:${link.term}/${link.campus}/${link.year}`;
  const open = (label: string) => (
    <Button data-needs-script onClick={onOpenForm}>
      {label}
    </Button>
  );
  if (undecided.length > 0 && base.origin !== "carried") {
    return (
      <Notice
        kind="warning"
        title={`Which group of ${undecided.join(" and ")} is yours? Every group shows until you say.`}
        actions={open("Choose my group")}
      />
    );
  }
  if (!hasElectives || link.selectedSubjects.length > 0 || dismissed.includes(hint)) return null;
  return (
    <Notice
      title="Your electives are not in this week yet"
      actions={open("Pick my electives")}
      onDismiss={() => dismiss(hint)}
    />
  );
}
