import { useId, useState, type SubmitEvent } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { FieldError, TextArea } from "@/components/ui/field";
import { useDates } from "@/context/user-context";
import { messageOf } from "@/lib/common/words";
import { readPastedRows } from "@/lib/reading/documents/dates/pasted-rows";
import type { DatesFile } from "@/lib/reading/documents/read-dates-file";
import { DroppedDatesDialog } from "./dropped-dialog";

interface PasteRowsDialogProps {
  text: string;
  onChange: (text: string) => void;
  onClose: () => void;
}

/** Takes a date sheet's rows. Closing what was understood leads back here, to mend them. */
export default function PasteRowsDialog({ text, onChange, onClose }: PasteRowsDialogProps) {
  const id = useId();
  const { term } = useDates();
  const [{ file, failure }, setOutcome] = useState<{ file?: DatesFile; failure?: string }>({});

  function read(event: SubmitEvent): void {
    event.preventDefault();
    try {
      setOutcome({ file: readPastedRows(text, term) });
    } catch (error) {
      setOutcome({ failure: messageOf(error) });
    }
  }

  function finish(): void {
    onChange("");
    onClose();
  }

  return (
    <Dialog title="Paste rows of a date sheet" wide onClose={onClose}>
      <form onSubmit={read} className="space-y-3">
        <div>
          <TextArea
            label="Rows"
            rows={8}
            wrap="off"
            autoFocus
            spellCheck={false}
            aria-invalid={failure ? true : undefined}
            aria-describedby={`${id}-hint ${id}-error`}
            value={text}
            onChange={({ target }) => {
              onChange(target.value);
              setOutcome({});
            }}
            className="font-mono"
          />
          <p id={`${id}-hint`} className="text-muted text-sm">
            One exam a line, day first: 11 May, 10 AM, Algorithms.
          </p>
          <FieldError id={`${id}-error`}>{failure}</FieldError>
        </div>
        <Button type="submit" variant="primary" className="w-full">
          Read the rows
        </Button>
      </form>
      {file && <DroppedDatesDialog file={file} onClose={() => setOutcome({})} onSaved={finish} />}
    </Dialog>
  );
}
