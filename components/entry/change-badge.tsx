import { Badge } from "@/components/ui/badge";
import { wordOnChange } from "@/lib/schedule/calendar/describe-change";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";

/** Says what sets a class apart on its date. */
export function ChangeBadge({ entry }: { entry: DatedEntry }) {
  const word = wordOnChange(entry);
  return word && <Badge color={entry.cancelled ? "rose" : "lime"}>{word}</Badge>;
}
