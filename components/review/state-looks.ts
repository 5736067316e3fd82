import { Check, CircleHelp, Info, Strikethrough, Tag, TriangleAlert, type LucideIcon } from "lucide-react";
import type { Color } from "@/lib/model/entry";
import type { CellState } from "@/lib/reading/check/cells";

export const STATE_LOOKS: Record<CellState, { name: string; color: Color; icon: LucideIcon }> = {
  read: { name: "Read", color: "teal", icon: Check },
  minor: { name: "Minor note", color: "lime", icon: Info },
  guess: { name: "Guessed", color: "amber", icon: CircleHelp },
  unread: { name: "Unread", color: "rose", icon: TriangleAlert },
  label: { name: "Label", color: "sky", icon: Tag },
  struck: { name: "Struck", color: "violet", icon: Strikethrough },
};
