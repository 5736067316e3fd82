import { useEffect } from "react";
import { ChangeList } from "@/components/schedule/change-list";
import { Notice } from "@/components/ui/notice";
import { useNow, useSession } from "@/context/user-context";
import type { Week } from "@/lib/model/week";
import { daysBetween } from "@/lib/model/date";
import { changesBetween } from "@/lib/schedule/revisions/changes";
import { dispatch } from "@/lib/student/tab/dispatch";

/** By then the student has met each changed class once. */
const SHOWN_DAYS = 7;

const forget = () =>
  dispatch({ type: "noted", change: ({ week }) => ({ week: { base: week.base, lastSeen: null } }) });

export default function RevisionNotice({ before, after }: { before: Week; after: Week }) {
  const [today, toldOn] = [useNow().date, useSession(({ week }) => week.toldOn)];
  const isOld = toldOn !== undefined && daysBetween(toldOn, today) > SHOWN_DAYS;
  useEffect(() => {
    if (isOld) forget();
    else if (!toldOn)
      dispatch({ type: "noted", change: ({ week }) => ({ week: { ...week, toldOn: today } }) });
  }, [isOld, toldOn, today]);
  if (isOld) return null;
  return (
    <Notice isNews title="Changed since you last looked" onDismiss={forget}>
      <ChangeList changes={changesBetween(before.classes, after.classes)} />
    </Notice>
  );
}
