import { BookOpen, FlaskConical, MessagesSquare, Star, type LucideIcon } from "lucide-react";
import { Glyph } from "@/components/ui/glyph";
import { TYPE_NAMES, type EntryType } from "@/lib/model/entry";

export const TYPE_ICONS: Record<EntryType, LucideIcon> = {
  L: BookOpen,
  T: MessagesSquare,
  P: FlaskConical,
  C: Star,
};

/** The type as an icon and a word, in the tone of the element around it. */
export function TypeLabel({ type }: { type: EntryType }) {
  return (
    <span className="text-tone inline-flex items-center gap-1 text-xs font-bold">
      <Glyph icon={TYPE_ICONS[type]} className="size-3.5 shrink-0" />
      {TYPE_NAMES[type]}
    </span>
  );
}
