import { DatedForm, useDraft } from "@/components/dates/dated-form";
import { NEW_NOTICE, NoticeFields } from "@/components/dates/notice-fields";
import { Dialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { audienceOfAnswer } from "@/lib/reading/documents/dates/written/audience";
import { formatDate } from "@/lib/model/date";
import { addFiles } from "./desk";

/** Writes a table of one notice, which is then read and judged like any that the university sends. */
export function NoticeForm({ onClose }: { onClose: () => void }) {
  const draft = useDraft("published notice", { ...NEW_NOTICE, audience: "" });
  const { kind, follows, from, to, note, audience } = draft.values;

  function add(): void {
    const row = [from, kind === "follows" ? `follows ${follows}` : kind, note, to, audience];
    // Not `csvText`, which would put an apostrophe before a note such as "- bring your files".
    const cells = row.map((cell) => `"${cell.trim().replaceAll('"', '""')}"`);
    addFiles([
      new File([`date,what,note,until,for\n${cells.join(",")}\n`], `Notice for ${formatDate(from)}`),
    ]);
    onClose();
  }

  const isUnknown = audienceOfAnswer(audience.trim()) === null;
  return (
    <Dialog title="A notice for the students" onClose={onClose}>
      <DatedForm draft={draft} warnings={[]} saveLabel="Add the notice" onSave={add}>
        {(tried) => (
          <>
            <NoticeFields values={draft.values} set={draft.set} tried={tried} />
            <TextField
              label="For (optional)"
              placeholder="Everyone, 128, BCA or 62 year 2"
              value={audience}
              error={
                tried && isUnknown ? "Write a campus or a programme, such as 128, BCA or 62 year 2." : null
              }
              onText={(audience) => draft.set({ audience })}
            />
          </>
        )}
      </DatedForm>
    </Dialog>
  );
}
