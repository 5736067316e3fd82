import { Badge } from "@/components/ui/badge";
import type { BaseWeek } from "@/lib/model/week";

/** Says so wherever a week is not from a published official sheet. */
export function OriginBadge({ sample, origin }: Pick<BaseWeek, "sample" | "origin">) {
  if (sample) return <Badge>Sample timetable</Badge>;
  if (origin === "published") return null;
  return <Badge color="sky">{origin === "dropped" ? "Your file" : "From a link"}</Badge>;
}
