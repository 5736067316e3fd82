import { Download } from "lucide-react";
import dynamic from "next/dynamic";
import { useEffect, useState, type ComponentType } from "react";
import { DialogButton } from "@/components/ui/dialog-button";

const ExportDialog = dynamic(() => import("./export-dialog"), { ssr: false });

// A print cannot wait for code, so its layout is fetched ahead, once the page has settled.
const PRINT_READY_AFTER_MS = 1000;

export function ExportButton() {
  const [PrintSheet, setPrintSheet] = useState<ComponentType | null>(null);
  useEffect(() => {
    const load = () =>
      import("./print-sheet").then(
        (loaded) => setPrintSheet(() => loaded.default),
        (error: unknown) => console.warn("The page will print as it is shown.", error),
      );
    const timer = setTimeout(load, PRINT_READY_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <>
      <DialogButton icon={Download} label="Export" dialog={ExportDialog} />
      {PrintSheet && <PrintSheet />}
    </>
  );
}
