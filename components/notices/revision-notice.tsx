import { ChangeList } from "@/components/schedule/change-list";
import { Notice } from "@/components/ui/notice";
import { changesBetween } from "@/lib/schedule/changes";
import type { Week } from "@/lib/schedule/week";
import { weekStore } from "@/lib/storage/stores";

export default function RevisionNotice({ before, after }: { before: Week; after: Week }) {
  return (
    <Notice
      title="Changed since you last looked"
      onDismiss={() => weekStore.update((cache) => ({ ...cache, lastSeen: null }))}
    >
      <ChangeList changes={changesBetween(before.classes, after.classes)} />
    </Notice>
  );
}
