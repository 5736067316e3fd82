import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import { useState, type ComponentType } from "react";
import { Button } from "./button";

/** With large text on a phone it grows less than the rest, or two rows of buttons would push the answer down. */
export const HEADER_BUTTON =
  "max-sm:min-h-[40px] max-sm:px-[10px] max-sm:text-[min(0.875rem,5.5vw)] max-sm:*:[svg]:hidden";

interface DialogButtonProps {
  icon: LucideIcon;
  label: string;
  className?: string;
  /** From next/dynamic, so that it loads at the first tap. */
  dialog: ComponentType<{ onClose: () => void }>;
}

/** A button that opens a dialog. On a phone it has no room for its icon. */
export function DialogButton({ icon, label, className, dialog: Dialog }: DialogButtonProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        icon={icon}
        aria-haspopup="dialog"
        className={clsx(HEADER_BUTTON, className)}
        onClick={() => setOpen(true)}
      >
        {label}
      </Button>
      {open && <Dialog onClose={() => setOpen(false)} />}
    </>
  );
}
