import { Check } from "lucide-react";
import { FieldGroup } from "@/components/ui/field";
import { COLORS, type Color } from "@/lib/model/entry";

export function ColorField({ picked, onTap }: { picked: Color[]; onTap: (color: Color) => void }) {
  return (
    <FieldGroup label="Colour" className="gap-1">
      {COLORS.map((color) => (
        <button
          key={color}
          type="button"
          data-color={color}
          aria-label={color}
          aria-pressed={picked.includes(color)}
          title={color}
          className="bg-tint grid size-11 place-items-center rounded-xl"
          onClick={() => onTap(color)}
        >
          <span className="bg-tone text-ground grid size-6 place-items-center rounded-full">
            {picked.includes(color) && <Check className="size-4" strokeWidth={3} aria-hidden />}
          </span>
        </button>
      ))}
    </FieldGroup>
  );
}
