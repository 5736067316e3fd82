import { Check, CircleHelp, Info, Strikethrough, Tag, TriangleAlert, type LucideIcon } from "lucide-react";
import { TypeLabel } from "@/components/entry/entry-style";
import { Badge } from "@/components/ui/badge";
import { useSettings } from "@/context/user-context";
import { dotted } from "@/lib/common/words";
import { TYPE_COLORS, type Color } from "@/lib/model/entry";
import type { CellState, ReviewCell } from "@/lib/reading/check/cells";
import { describeSlot } from "@/lib/schedule/calendar/describe";

export const STATE_LOOKS: Record<CellState, { name: string; color: Color; icon: LucideIcon }> = {
  read: { name: "Read", color: "teal", icon: Check },
  minor: { name: "Minor note", color: "lime", icon: Info },
  guess: { name: "Guessed", color: "amber", icon: CircleHelp },
  unread: { name: "Not read", color: "rose", icon: TriangleAlert },
  label: { name: "Not a class", color: "sky", icon: Tag },
  struck: { name: "Crossed out", color: "violet", icon: Strikethrough },
};

/** What the reader made of a cell. */
export function Reading({ cell: { state, classes, notes } }: { cell: ReviewCell }) {
  const { clock } = useSettings();
  const { name, color, icon } = STATE_LOOKS[state];
  return (
    <div className="space-y-2 text-sm wrap-anywhere">
      <p className="text-muted">
        <Badge color={color} icon={icon}>
          {name}
        </Badge>{" "}
        {notes.map(({ why }) => why).join(" ")}
      </p>
      {classes.map((item) => (
        <div key={item.id} data-color={TYPE_COLORS[item.type]} className="bg-tint rounded-2xl p-3">
          <p className="text-muted flex flex-wrap justify-between gap-x-2">
            {describeSlot(item, clock)} <TypeLabel type={item.type} />
          </p>
          <p className="text-base font-bold">{item.subject}</p>
          <p className="text-muted">
            {dotted(
              item.subject !== item.code && item.code,
              item.batches.join(", ") || "Everyone",
              item.room ? `Room ${item.room}` : "No room",
              item.teachers.join(", ") || "No teacher",
              item.remark,
            )}
          </p>
        </div>
      ))}
    </div>
  );
}
