import { useState } from "react";
import { download } from "@/components/ui/download";
import { messageOf } from "@/lib/common/words";
import { announce } from "@/lib/student/tab/dispatch";
import { useExportedWeek } from "./use-exported-week";

const TYPES = { pdf: "application/pdf", csv: "text/csv;charset=utf-8", ics: "text/calendar;charset=utf-8" };
type Extension = keyof typeof TYPES;

interface Saver {
  save: (extension: Extension, make: () => Promise<BlobPart>) => Promise<void>;
  /** The kind of file that is being made. */
  making: Extension | null;
  failure: string | null;
}

export function useSaveFile(): Saver {
  const { fileName } = useExportedWeek();
  const [making, setMaking] = useState<Extension | null>(null);
  const [failure, setFailure] = useState<string | null>(null);

  const save: Saver["save"] = async (extension, make) => {
    if (making === extension) return;
    setMaking(extension);
    setFailure(null);
    try {
      download(`${fileName}.${extension}`, await make(), TYPES[extension]);
      announce(`Saved ${fileName}.${extension}`);
    } catch (error) {
      setFailure(
        `The file could not be made. If you are offline, connect and try again. (${messageOf(error)})`,
      );
    } finally {
      setMaking(null);
    }
  };
  return { save, making, failure };
}
