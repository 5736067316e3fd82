import { FileQuestion } from "lucide-react";
import { useState } from "react";
import { AppLink } from "@/components/ui/app-link";
import { Badge } from "@/components/ui/badge";
import { Disclosure } from "@/components/ui/disclosure";
import { useLink, useSettings } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { formatTime } from "@/lib/model/time";
import type { BaseWeek } from "@/lib/model/week";

/** The cells that were guessed at or not read, and may be this batch's. */
export function DoubtfulCells({ base }: { base: BaseWeek }) {
  const { clock } = useSettings();
  const { ready } = useLink();
  const [open, setOpen] = useState(false);
  const notes = base.week.notes.filter(({ source }) => source !== "");
  if (notes.length === 0) return null;
  const cells = (kind: string) =>
    new Set(notes.filter((note) => note.kind === kind).map(({ source }) => source)).size;
  const counts = [
    cells("unread") > 0 && `${countOf(cells("unread"), "class", "classes")} may be missing`,
    cells("guess") > 0 && `${countOf(cells("guess"), "class", "classes")} may be wrong`,
  ];
  // Without JavaScript the list must be there; with it, every tap would render its links again.
  const listed = open || !ready ? notes : [];
  return (
    <Disclosure
      icon={FileQuestion}
      urgency={cells("unread") > 0 ? "warning" : "info"}
      title={counts.filter(Boolean).join(", ")}
      onToggle={setOpen}
    >
      <ul className="space-y-3">
        {listed.map(({ source, day, start, kind, text, why }) => (
          <li key={source + why} className="space-y-1 wrap-anywhere">
            <p>
              <Badge color={kind === "unread" ? "rose" : "amber"}>
                {kind === "unread" ? "Not read" : "A guess"}
              </Badge>{" "}
              {[day, start && formatTime(start, clock)].filter(Boolean).join(", ")}
            </p>
            <code className="block">{text}</code>
            <p className="text-muted">
              {why}{" "}
              {base.origin !== "carried" && (
                <AppLink
                  to="/review"
                  params={{ cell: source }}
                  className="text-accent font-semibold underline"
                >
                  See the original
                </AppLink>
              )}
            </p>
          </li>
        ))}
      </ul>
    </Disclosure>
  );
}
