import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";
import type { Color } from "@/lib/model/entry";

interface TileProps extends ComponentProps<"button"> {
  icon: LucideIcon;
  color: Color;
  name: string;
  about: string;
}

export function Tile({ icon: Icon, color, name, about, ...props }: TileProps) {
  return (
    <button
      type="button"
      data-color={color}
      className="bg-tint border-tone/15 hover:border-tone flex items-center gap-3 rounded-2xl border px-3.5 py-2.5 text-left transition-colors"
      {...props}
    >
      <Icon className="text-tone size-5 shrink-0" aria-hidden />
      <span className="min-w-0">
        <span className="block leading-snug font-bold">{name}</span>{" "}
        <span className="text-muted block text-sm">{about}</span>
      </span>
    </button>
  );
}
