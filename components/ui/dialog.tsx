import * as Radix from "@radix-ui/react-dialog";
import clsx from "clsx";
import { X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, IconButton } from "./button";
import { dropSecondTap, useBackCloses } from "./dialog-exits";
import { slideIn } from "./motion";

interface DialogProps {
  title: ReactNode;
  onClose: () => void;
  wide?: boolean;
  /** The URL says whether it is open. */
  inAddress?: boolean;
  children: ReactNode;
}

function rise(element: HTMLElement | null): void {
  // One that lib/offline/first-paint opened is in this place already.
  const early = document.getElementById("early-detail");
  if (early) early.remove();
  else slideIn(element, { y: 24 });
}

/** Open while mounted: a bottom sheet on a phone, else centred. Import the components that use it lazily. */
export function Dialog({ title, onClose, wide, inAddress = false, children }: DialogProps) {
  const [opener] = useState(() => document.activeElement);
  useBackCloses(onClose, inAddress);

  function returnFocus(event: Event): void {
    event.preventDefault();
    if (document.querySelector("[role=dialog]")) return;
    // The opener may have gone, as a deleted class's card has. A moved class has taken the focus along.
    if (opener instanceof HTMLElement && opener.isConnected) opener.focus({ preventScroll: true });
    else if (document.activeElement === document.body)
      document.querySelector("main")?.focus({ preventScroll: true });
  }

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay
          data-backdrop
          onClickCapture={dropSecondTap}
          className="fixed inset-0 z-40 flex items-end justify-center bg-black/60 sm:items-center sm:p-6 print:hidden"
        >
          <Radix.Content
            ref={rise}
            aria-describedby={undefined}
            onCloseAutoFocus={returnFocus}
            className={clsx(
              "bg-surface border-line relative flex max-h-[90dvh] w-full flex-col rounded-t-3xl border shadow-2xl outline-none sm:rounded-3xl",
              wide ? "sm:max-w-3xl" : "sm:max-w-lg",
            )}
          >
            <Radix.Title className="shrink-0 p-[20px] pr-[calc(2.5rem+24px)] pb-[12px] text-[min(1.25rem,8vw)]/[1.4] font-bold wrap-anywhere">
              {title}
            </Radix.Title>
            <Radix.Close asChild>
              <IconButton icon={X} label="Close" className="absolute top-[14px] right-[14px]" />
            </Radix.Close>
            <div className="space-y-4 overflow-y-auto overscroll-contain px-[20px] pt-1 pb-[max(1.25rem,env(safe-area-inset-bottom))]">
              {children}
            </div>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** The last row of a dialog's form. `children` stand between the two. */
export function SaveOrCancel({ onCancel, children }: { onCancel: () => void; children?: ReactNode }) {
  return (
    <div className="flex flex-wrap gap-2">
      <Button type="submit" variant="primary" className="flex-1">
        Save
      </Button>
      {children}
      <Button onClick={onCancel}>Cancel</Button>
    </div>
  );
}
