import { TriangleAlert } from "lucide-react";
import { Glyph } from "@/components/ui/badge";
import { NOT_LISTED } from "@/lib/schedule/week/base-week";
import type { SubjectOption } from "./use-subject-options";

export function ClashWarning({ names }: { names: string[] }) {
  if (names.length === 0) return null;
  return (
    <span className="text-danger flex gap-1 text-xs font-medium">
      <Glyph icon={TriangleAlert} className="mt-0.5 size-3 shrink-0" />
      Clashes with {[...new Set(names)].join(", ")}
    </span>
  );
}

export function SubjectLabel({
  option: { id, name, likelyNames, clashes, offer },
}: {
  option: SubjectOption;
}) {
  return (
    <>
      <span className="font-medium">{name}</span>{" "}
      {name !== id && <span className="text-muted text-xs max-sm:hidden">{id}</span>}
      {likelyNames.length > 0 && (
        <span className="text-muted block text-xs">Perhaps {likelyNames.join(", or ")}</span>
      )}
      {offer.role === "other" && <span className="text-muted block text-xs">{NOT_LISTED}</span>}
      <ClashWarning names={clashes()} />
    </>
  );
}
