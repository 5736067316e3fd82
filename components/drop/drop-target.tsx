import dynamic from "next/dynamic";
import { useEffect, useState } from "react";
import { useLink, useReadable } from "@/context/user-context";
import { jobs, offerFiles } from "./conversation";

const DropFlow = dynamic(() => import("./drop-flow"), { ssr: false });

const EVENTS = ["dragenter", "dragover", "dragleave", "drop"] as const;

/** Takes a file that is dropped anywhere on the page. */
export function DropTarget() {
  const { ready } = useLink();
  const [job] = useReadable(jobs);
  // dragenter and dragleave fire for every element under the pointer, so they are counted.
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "dragenter") setDepth((count) => count + 1);
      if (event.type === "dragleave") setDepth((count) => Math.max(0, count - 1));
      if (event.type !== "drop") return;
      setDepth(0);
      offerFiles(event.dataTransfer.files);
    }
    EVENTS.forEach((type) => window.addEventListener(type, onDrag));
    return () => EVENTS.forEach((type) => window.removeEventListener(type, onDrag));
  }, []);

  return (
    <>
      {depth > 0 && (
        <div className="bg-ground/90 border-accent text-accent pointer-events-none fixed inset-3 z-50 grid place-items-center rounded-3xl border-4 border-dashed p-6 text-center text-3xl font-extrabold backdrop-blur-sm">
          Drop it anywhere
        </div>
      )}
      {ready && job && <DropFlow job={job} />}
    </>
  );
}
