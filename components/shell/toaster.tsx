import dynamic from "next/dynamic";
import { useEffect } from "react";
import { slideIn } from "@/components/ui/motion";
import { useReadable } from "@/context/user-context";
import { announcement, currentToast } from "@/lib/student/tab/dispatch";

// Undo stays in the header, or under More, after its toast has gone.
const SHOWN_MS = 7_000;

const SendOffer = dynamic(() => import("@/components/changes/send-offer"), { ssr: false });

const ACTION = "pointer-events-auto -mx-2 min-h-11 shrink-0 rounded-xl px-3 font-bold underline";

const rise = (element: HTMLElement | null) => slideIn(element, { y: 16 });

export function Toaster() {
  const toast = useReadable(currentToast);
  const said = useReadable(announcement);

  useEffect(() => {
    const timer = setTimeout(() => currentToast.set(null), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [toast]);

  return (
    <div
      role="status"
      aria-live="polite"
      data-toasts
      className="pointer-events-none fixed inset-x-4 bottom-[calc(68px+env(safe-area-inset-bottom))] z-50 flex justify-center md:bottom-6 print:hidden"
    >
      <span className="sr-only">{said}</span>
      {toast && (
        <div
          key={toast.text}
          ref={rise}
          className="bg-ink text-ground flex min-h-12 max-w-xl flex-wrap items-center justify-end gap-x-3 rounded-2xl px-4 text-sm font-medium shadow-xl"
        >
          <span className="flex-auto py-2 wrap-anywhere">{toast.text}</span>
          {toast.made?.every(({ kind }) => kind === "edits" || kind === "dates") && (
            <SendOffer made={toast.made} className={ACTION} />
          )}
          {toast.action && (
            <button type="button" onClick={toast.action.run} className={ACTION}>
              {toast.action.label}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
