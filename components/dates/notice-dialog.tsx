import { Dialog } from "@/components/ui/dialog";
import { useDates, useWeek } from "@/context/user-context";
import { checkDate, farFromTerm } from "@/lib/schedule/calendar/check-dates";
import { mergeNotices } from "@/lib/schedule/calendar/merge-notices";
import { whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import { changeDates } from "@/lib/student/tab/dispatch";
import { DatedForm, useDraft } from "./dated-form";
import { NEW_NOTICE, NoticeFields } from "./notice-fields";

export default function NoticeDialog({ onClose }: { onClose: () => void }) {
  const { dates, own, term: id } = useDates();
  const { owner } = useWeek();
  const draft = useDraft(`notice ${id}`, NEW_NOTICE);
  const { kind, follows, from, to, note } = draft.values;
  const closed = kind === "follows" && !checkDate(from) && whyNoClasses(dates, from);
  const warning =
    farFromTerm(from, dates, id) ??
    (closed ? `That day has no classes (${closed}). This gives it ${follows}'s.` : undefined);

  function save(): void {
    const notice = { from, to: to || from, kind, ...(kind === "follows" && { follows }), note: note.trim() };
    const { notices } = mergeNotices(own?.notices ?? [], [notice]);
    changeDates(owner, "Added the notice", [{ id, notices }]);
    onClose();
  }

  return (
    <Dialog title="Add a notice" onClose={onClose}>
      <DatedForm draft={draft} warnings={[warning]} onSave={save}>
        {(tried) => <NoticeFields values={draft.values} set={draft.set} tried={tried} />}
      </DatedForm>
    </Dialog>
  );
}
