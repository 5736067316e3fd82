import { ChangeList } from "@/components/schedule/change-list";
import { Notice } from "@/components/ui/notice";
import type { Week } from "@/lib/model/week";
import { changesBetween } from "@/lib/revisions/changes";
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
