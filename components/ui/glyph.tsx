import type { LucideIcon } from "lucide-react";
import { memo } from "react";

/** An icon beside words, which screen readers skip. */
export const Glyph = memo(function Glyph({ icon: Icon, className }: { icon: LucideIcon; className: string }) {
  return <Icon className={className} aria-hidden />;
});
