import dynamic from "next/dynamic";
import { useState } from "react";
import { addJob } from "@/components/drop/conversation";
import { FieldError } from "@/components/ui/field";
import { FileButton } from "@/components/ui/file-button";
import { useDates } from "@/context/user-context";
import { messageOf } from "@/lib/common/words";
import type { NoticesFile } from "@/lib/reading/documents/dates/notices";
import type { DatesFile } from "@/lib/reading/documents/read-dates-file";
import { checkFileSize } from "@/lib/reading/grid/limits";

const DroppedDialog = dynamic(() => import("./dropped-dialog"), { ssr: false });

/** Undefined for a backup, which is restored as on any other page. */
async function read(file: File, term: string): Promise<DatesFile | NoticesFile | undefined> {
  const { isBackup } = await import("@/lib/student/storage/backup");
  if (await isBackup(file)) return void addJob({ kind: "files", files: [file] });
  checkFileSize(file.size);
  const { readDatesFile, readDatesGrid } = await import("@/lib/reading/documents/read-dates-file");
  const bytes = new Uint8Array(await file.arrayBuffer());
  let dates: DatesFile | NoticesFile | null = await readDatesFile(file.name, bytes);
  if (!dates) {
    // The worker has the readers of workbooks and PDFs already, so the page needs no copy of them.
    const { engine } = await import("@/lib/reading/engine/client");
    const { readNoticesGrid } = await import("@/lib/reading/documents/dates/notices");
    const { sheets } = await engine.open(file.name, bytes);
    dates = readNoticesGrid(file.name, sheets) ?? readDatesGrid(file.name, sheets, term);
  }
  if (dates) return dates;
  throw new Error(
    `${file.name} is not an academic calendar, a date sheet or a table of notices. Try another file, or type the dates.`,
  );
}

export function OpenDatesButton() {
  const { term } = useDates();
  const [outcome, setOutcome] = useState<{
    reading?: string;
    file?: DatesFile | NoticesFile;
    failure?: string;
  }>({});
  return (
    <>
      <FileButton
        label="Academic calendar or exam schedule"
        accept=".pdf,.xlsx,.xls,.csv,.tsv,.txt,.json,.ics,application/json,text/calendar"
        onFile={(picked) => {
          setOutcome({ reading: picked.name });
          read(picked, term).then(
            (file) => setOutcome({ file }),
            (error: unknown) => setOutcome({ failure: messageOf(error) }),
          );
        }}
      >
        Open a file
      </FileButton>
      <div className="order-last w-full empty:hidden">
        {outcome.reading && (
          <p role="status" className="text-muted text-sm wrap-anywhere">
            Reading {outcome.reading}…
          </p>
        )}
        <FieldError>{outcome.failure}</FieldError>
      </div>
      {outcome.file && <DroppedDialog file={outcome.file} onClose={() => setOutcome({})} />}
    </>
  );
}
