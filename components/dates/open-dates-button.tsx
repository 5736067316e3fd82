import dynamic from "next/dynamic";
import { useState } from "react";
import { FieldError } from "@/components/ui/field";
import { FileButton } from "@/components/ui/file-button";
import { messageOf } from "@/lib/common/words";
import type { DatesFile } from "@/lib/documents/read-dates-file";
import { checkFileSize } from "@/lib/sheet/limits";

const DroppedDatesDialog = dynamic(() => import("./dropped-dates-dialog"), { ssr: false });

async function read(file: File): Promise<DatesFile> {
  checkFileSize(file.size);
  const { readDatesFile } = await import("@/lib/documents/read-dates-file");
  const dates = await readDatesFile(file.name, new Uint8Array(await file.arrayBuffer()));
  if (dates) return dates;
  throw new Error(
    `${file.name} is not an academic calendar or an exam schedule in JSON or .ics. You can type the dates in instead.`,
  );
}

export function OpenDatesButton() {
  const [outcome, setOutcome] = useState<{ file?: DatesFile; failure?: string }>({});
  return (
    <>
      <FileButton
        label="Academic calendar or exam schedule"
        accept=".json,.ics,application/json,text/calendar"
        onFile={(picked) =>
          read(picked).then(
            (file) => setOutcome({ file }),
            (error: unknown) => setOutcome({ failure: messageOf(error) }),
          )
        }
      >
        Open a file
      </FileButton>
      <div className="order-last w-full empty:hidden">
        <FieldError>{outcome.failure}</FieldError>
      </div>
      {outcome.file && <DroppedDatesDialog file={outcome.file} onClose={() => setOutcome({})} />}
    </>
  );
}
