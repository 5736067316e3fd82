import type { LucideIcon } from "lucide-react";
import { useState, type ComponentType } from "react";
import { Button } from "./button";

interface DialogButtonProps {
  icon: LucideIcon;
  label: string;
  /** From next/dynamic, so that it loads at the first tap. */
  dialog: ComponentType<{ onClose: () => void }>;
}

/** A button that opens a dialog. On a phone it shows its icon alone. */
export function DialogButton({ icon, label, dialog: Dialog }: DialogButtonProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        icon={icon}
        title={label}
        aria-haspopup="dialog"
        className="max-sm:px-3"
        onClick={() => setOpen(true)}
      >
        <span className="max-sm:sr-only">{label}</span>
      </Button>
      {open && <Dialog onClose={() => setOpen(false)} />}
    </>
  );
}
