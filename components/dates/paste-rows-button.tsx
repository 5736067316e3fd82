import { ClipboardPaste } from "lucide-react";
import dynamic from "next/dynamic";
import { useState } from "react";
import { Button } from "@/components/ui/button";

const PasteRowsDialog = dynamic(() => import("./paste-rows-dialog"), { ssr: false });

export function PasteRowsButton() {
  const [open, setOpen] = useState(false);
  // Kept here, so that a tap outside the dialog loses nothing.
  const [text, setText] = useState("");
  return (
    <>
      <Button icon={ClipboardPaste} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Paste rows
      </Button>
      {open && <PasteRowsDialog text={text} onChange={setText} onClose={() => setOpen(false)} />}
    </>
  );
}
