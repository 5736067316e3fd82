import { ChevronDown, type LucideIcon } from "lucide-react";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { Glyph } from "./badge";

interface DisclosureProps {
  icon?: LucideIcon;
  title: ReactNode;
  /** Its rank where several notices are folded into one line. */
  urgency?: "warning" | "info";
  open?: boolean;
  onToggle?: (open: boolean) => void;
  children: ReactNode;
}

/** A line that opens to show more, with or without JavaScript. */
export function Disclosure({ icon, title, urgency, open, onToggle, children }: DisclosureProps) {
  const details = useRef<HTMLDetailsElement>(null);
  // It may have been opened before the page's scripts had loaded.
  const catchUp = useEffectEvent(() => {
    if (details.current?.open) onToggle?.(true);
  });
  useEffect(() => catchUp(), []);
  return (
    <details
      ref={details}
      open={open}
      data-urgency={urgency}
      onToggle={onToggle && ((event) => onToggle(event.currentTarget.open))}
      className="group painted-apart bg-surface border-line rounded-2xl border text-sm print:hidden"
    >
      <summary className="flex min-h-11 list-none items-center gap-3 rounded-2xl px-3.5 py-2 font-semibold [&::-webkit-details-marker]:hidden">
        {icon && <Glyph icon={icon} className="text-accent size-5 shrink-0" />}
        <span data-gist className="min-w-0 flex-1">
          {title}
        </span>
        <Glyph
          icon={ChevronDown}
          className="text-muted size-4 shrink-0 transition-transform group-open:rotate-180"
        />
      </summary>
      <div className="space-y-2 px-3.5 pb-3.5">{children}</div>
    </details>
  );
}
