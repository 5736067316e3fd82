import { BookOpen, FlaskConical, MessagesSquare, Star, type LucideIcon } from "lucide-react";
import { Badge, Glyph } from "@/components/ui/badge";
import { TYPE_NAMES, type EntryType } from "@/lib/model/entry";
import { wordOnChange } from "@/lib/schedule/calendar/describe";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";

/** Says what sets a class apart on its date. */
export function ChangeBadge({ entry }: { entry: DatedEntry }) {
  const word = wordOnChange(entry);
  return word && <Badge color={entry.cancelled ? "rose" : "lime"}>{word}</Badge>;
}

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
