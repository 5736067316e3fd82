import type { LucideIcon } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { Color } from "@/lib/model/entry";

/** An icon beside words, which screen readers skip. */
export const Glyph = memo(function Glyph({ icon: Icon, className }: { icon: LucideIcon; className: string }) {
  return <Icon className={className} aria-hidden />;
});

export function Badge({
  color = "amber",
  icon,
  children,
}: {
  color?: Color;
  icon?: LucideIcon;
  children: ReactNode;
}) {
  return (
    <span
      data-color={color}
      className="bg-tint text-tone inline-flex items-center gap-1 rounded-full px-2 py-0.5 text-xs font-semibold"
    >
      {icon && <Glyph icon={icon} className="size-3 shrink-0" />}
      {children}
    </span>
  );
}
