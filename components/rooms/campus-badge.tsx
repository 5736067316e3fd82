import { OriginBadge } from "@/components/schedule/origin-badge";
import type { Campus } from "./use-campus";

export function CampusBadge({ campus: { refs } }: { campus: Campus }) {
  return (
    <OriginBadge
      sample={refs.some(({ term }) => term.sample)}
      origin={refs.some(({ sheet }) => sheet.dropped) ? "dropped" : "published"}
    />
  );
}
