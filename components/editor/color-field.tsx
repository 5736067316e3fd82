import { Check } from "lucide-react";
import { COLORS, type Color } from "@/lib/model/entry";

export function ColorField({ value, onChange }: { value: Color; onChange: (color: Color) => void }) {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 text-sm font-semibold">Colour</legend>
      <div className="flex flex-wrap gap-2">
        {COLORS.map((color) => (
          <button
            key={color}
            type="button"
            data-color={color}
            aria-label={color}
            aria-pressed={color === value}
            onClick={() => onChange(color)}
            className="bg-tone text-ground grid size-9 place-items-center rounded-full"
          >
            {color === value && <Check className="size-5" aria-hidden />}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
