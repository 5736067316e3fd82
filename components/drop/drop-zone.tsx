import { FileUp } from "lucide-react";
import dynamic from "next/dynamic";
import { memo } from "react";
import { useReadable, useSession } from "@/context/user-context";
import { droppedStore } from "@/lib/student/storage/stores";
import { FileInput } from "./file-input";

const DroppedList = dynamic(() => import("./dropped-list"), { ssr: false });

export const DropZone = memo(function DropZone() {
  const dropped = useReadable(droppedStore);
  const lists = useSession((session) => session.lists);
  return (
    <div data-needs-script className="space-y-4 print:hidden">
      <label className="border-edge hover:border-accent hover:bg-surface outline-highlight relative flex cursor-pointer items-center gap-3 rounded-2xl border-2 border-dashed p-3 outline-offset-2 transition-colors has-focus-visible:outline-2">
        <span className="bg-deep text-accent grid size-12 shrink-0 place-items-center rounded-2xl">
          <FileUp className="size-6" aria-hidden />
        </span>
        <span>
          <span className="block font-bold">Choose or drop a timetable file</span>{" "}
          <span className="text-muted block text-sm">
            Or a calendar or a date sheet. It stays on this device.
          </span>
        </span>
        <FileInput />
      </label>
      {dropped.length + lists.length > 0 && <DroppedList sheets={dropped} lists={lists} />}
    </div>
  );
});
