import { Badge } from "@/components/ui/badge";
import { wordOnChange } from "@/lib/calendar/word-on-change";
import type { DatedEntry } from "@/lib/calendar/expand";

/** Says what sets a class apart on its date. */
export function ChangeBadge({ entry }: { entry: DatedEntry }) {
  const word = wordOnChange(entry);
  return word && <Badge color={entry.cancelled ? "rose" : "lime"}>{word}</Badge>;
}
