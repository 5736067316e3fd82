import {
  BookOpen,
  Coffee,
  FlaskConical,
  MapPin,
  MessagesSquare,
  Plus,
  TriangleAlert,
  type LucideIcon,
} from "lucide-react";
import { memo } from "react";

/** A week has these by the dozen. Drawn once and referred to, they spare a slow phone much parsing. */
const SHARED = [BookOpen, Coffee, FlaskConical, MapPin, MessagesSquare, Plus, TriangleAlert];

export const SharedGlyphs = memo(function SharedGlyphs() {
  return (
    <div hidden>
      {SHARED.map((Icon, at) => (
        <Icon key={at} id={`glyph-${at}`} />
      ))}
    </div>
  );
});

/** An icon beside words. Lucide rebuilds its SVG at every render, which is a tenth of a tap's cost. */
export const Glyph = memo(function Glyph({ icon: Icon, className }: { icon: LucideIcon; className: string }) {
  const at = SHARED.indexOf(Icon);
  if (at < 0) return <Icon className={className} aria-hidden />;
  return (
    <svg viewBox="0 0 24 24" className={className} aria-hidden>
      <use href={`#glyph-${at}`} />
    </svg>
  );
});
