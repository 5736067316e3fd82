import { Send } from "lucide-react";
import dynamic from "next/dynamic";
import { useState } from "react";
import { Button } from "@/components/ui/button";
import type { DateChange } from "@/lib/model/edits";

const SendChangeDialog = dynamic(() => import("./send-change-dialog"), { ssr: false });

export function SendChangeButton({ change }: { change: DateChange }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={Send} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Send as a link
      </Button>
      {open && <SendChangeDialog change={change} onClose={() => setOpen(false)} />}
    </>
  );
}
