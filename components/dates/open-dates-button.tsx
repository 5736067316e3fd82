import { Upload } from "lucide-react";
import dynamic from "next/dynamic";
import { useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { FieldError } from "@/components/ui/field";
import type { DatesFile } from "@/lib/calendar/read-dates-file";
import { messageOf } from "@/lib/schedule/labels";
import { checkFileSize } from "@/lib/sheet/limits";

const DroppedDatesDialog = dynamic(() => import("./dropped-dates-dialog"), { ssr: false });

async function read(file: File): Promise<DatesFile> {
  checkFileSize(file.size);
  const { readDatesFile } = await import("@/lib/calendar/read-dates-file");
  const dates = await readDatesFile(file.name, new Uint8Array(await file.arrayBuffer()));
  if (dates) return dates;
  throw new Error(
    `${file.name} is not an academic calendar or an exam schedule in JSON or .ics. You can type the dates in instead.`,
  );
}

export function OpenDatesButton() {
  const input = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<{ file?: DatesFile; failure?: string }>({});
  return (
    <>
      <Button icon={Upload} onClick={() => input.current?.click()}>
        Open a file
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label="Academic calendar or exam schedule"
        accept=".json,.ics,application/json,text/calendar"
        onChange={({ target }) => {
          const picked = target.files?.[0];
          target.value = "";
          if (!picked) return;
          read(picked).then(
            (file) => setOutcome({ file }),
            (error: unknown) => setOutcome({ failure: messageOf(error) }),
          );
        }}
      />
      <div className="order-last w-full empty:hidden">
        <FieldError>{outcome.failure}</FieldError>
      </div>
      {outcome.file && <DroppedDatesDialog file={outcome.file} onClose={() => setOutcome({})} />}
    </>
  );
}
