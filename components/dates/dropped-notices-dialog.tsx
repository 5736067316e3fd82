import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { useDates, useSession, useWeek } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import { countOf } from "@/lib/common/words";
import { fitsSheet, type TermNotice } from "@/lib/model/dates";
import { termName } from "@/lib/model/link";
import type { NoticesFile } from "@/lib/reading/documents/dates/notices";
import { farFromTerm } from "@/lib/schedule/calendar/check-dates";
import { halfYearOf } from "@/lib/schedule/calendar/date";
import { mergeNotices } from "@/lib/schedule/calendar/merge-notices";
import { describeNotice, periodOfNotice } from "@/lib/schedule/calendar/term-dates";
import { termWorkOf } from "@/lib/student/session/changes";
import { changeDates } from "@/lib/student/tab/dispatch";
import { PeriodList } from "./period-list";

/** Shows what was read from a table of notices. Nothing is kept until the student agrees. */
export default function DroppedNoticesDialog({ file, onClose }: { file: NoticesFile; onClose: () => void }) {
  const { base, owner } = useWeek();
  const { dates, term } = useDates();
  const own = useSession((session) => termWorkOf(session, owner)?.dates);
  const termOf = ({ from }: TermNotice) =>
    base && !farFromTerm(from, dates, term) ? term : halfYearOf(from).term;
  const terms = [...groupBy(file.notices, termOf)].map(([id, added]) => ({
    id,
    ...mergeNotices(own?.find((each) => each.id === id)?.notices ?? [], added),
  }));
  const doubtAbout = (notice: TermNotice) => {
    if (!base) return [];
    if (termOf(notice) !== term)
      return `${describeNotice(notice)}: it waits for a timetable of ${termName(termOf(notice))}. Check its year.`;
    return fitsSheet(notice.audience, base.link)
      ? []
      : `${describeNotice(notice)}: your week will not show it.`;
  };
  const toCheck = [
    ...file.notes,
    ...file.notices.flatMap(doubtAbout),
    ...terms.flatMap(({ replaced }) => replaced.map((old) => `It replaces your ${describeNotice(old)}.`)),
  ];

  function save(): void {
    const label = `Added ${countOf(file.notices.length, "notice")}`;
    changeDates(
      owner,
      label,
      terms.map(({ id, notices }) => ({ id, notices })),
    );
    onClose();
  }

  const isEmpty = file.notices.length === 0;
  return (
    <Dialog title={isEmpty ? "This table has no notices in it" : "Add these notices?"} onClose={onClose}>
      {toCheck.length > 0 && (
        <Notice kind="warning" title={`${countOf(toCheck.length, "thing")} to check`}>
          {toCheck.map((text, at) => (
            <p key={at}>{text}</p>
          ))}
        </Notice>
      )}
      <PeriodList periods={file.notices.map(periodOfNotice)} />
      <Button variant="primary" className="w-full" onClick={isEmpty ? onClose : save}>
        {isEmpty ? "OK" : "Save"}
      </Button>
    </Dialog>
  );
}
