import type { LucideIcon } from "lucide-react";
import { memo } from "react";

/** An icon beside words. Lucide rebuilds its SVG at every render, which was a tenth of a tap's cost. */
export const Glyph = memo(function Glyph({ icon: Icon, className }: { icon: LucideIcon; className: string }) {
  return <Icon className={className} aria-hidden />;
});
