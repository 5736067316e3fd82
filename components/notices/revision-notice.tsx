import { ChangeList } from "@/components/schedule/change-list";
import { Notice } from "@/components/ui/notice";
import type { Week } from "@/lib/model/week";
import { changesBetween } from "@/lib/schedule/revisions/changes";
import { dispatch } from "@/lib/student/tab/dispatch";

const forget = () =>
  dispatch({ type: "noted", change: ({ week }) => ({ week: { ...week, lastSeen: null } }) });

export default function RevisionNotice({ before, after }: { before: Week; after: Week }) {
  return (
    <Notice isNews title="Changed since you last looked" onDismiss={forget}>
      <ChangeList changes={changesBetween(before.classes, after.classes)} />
    </Notice>
  );
}
