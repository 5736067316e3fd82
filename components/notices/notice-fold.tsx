import { ChevronDown } from "lucide-react";
import { useRef, useState, type MouseEvent, type ReactNode } from "react";
import { Glyph } from "@/components/ui/badge";

/** Stands for a notice whose code or data is on its way, so that the line of the last paint keeps its room. */
export const Awaited = () => <span hidden data-awaited />;

/** Notices, the most urgent first. On a phone they are one line until it is tapped: see fold.css. */
export function NoticeFold({ className = "", children }: { className?: string; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  const box = useRef<HTMLDivElement>(null);

  function openByLine({ target }: MouseEvent): void {
    if (!(target as Element).closest("button")) setOpen(true);
  }

  function toggle(): void {
    setOpen(!open);
    // The button comes after the notices, and reading should start before them.
    if (!open) box.current?.focus({ preventScroll: true });
  }

  return (
    <div
      ref={box}
      role="group"
      aria-label="Notices"
      tabIndex={-1}
      data-fold={open ? "open" : "folded"}
      className={`relative flex flex-col gap-2 outline-none print:hidden ${className}`}
      onClick={openByLine}
    >
      {children}
      <button
        type="button"
        aria-expanded={open}
        className="bg-raised h-10 items-center justify-center gap-2 rounded-xl text-sm font-semibold"
        onClick={toggle}
      >
        <span>{open ? "Fold the notices" : "Show all notices"}</span>
        <Glyph icon={ChevronDown} className="size-4 rotate-180" />
      </button>
    </div>
  );
}
