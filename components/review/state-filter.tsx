import { Chip } from "@/components/ui/chip";
import { STATES, type CellState, type ReviewCell } from "@/lib/review/cells";
import { STATE_LOOKS } from "./state-looks";

interface StateFilterProps {
  cells: ReviewCell[];
  value: CellState | null;
  onChange: (state: CellState | null) => void;
}

/** The counts, the key to the colours and the filter, in one. */
export function StateFilter({ cells, value, onChange }: StateFilterProps) {
  return (
    <div role="group" aria-label="Show cells" className="flex flex-wrap gap-1.5 max-sm:*:grow">
      <Chip pressed={value === null} onClick={() => onChange(null)}>
        All {cells.length}
      </Chip>
      {STATES.map((state) => {
        const { name, color, icon: Icon } = STATE_LOOKS[state];
        const pressed = value === state;
        return (
          <Chip
            key={state}
            data-color={color}
            pressed={pressed}
            onClick={() => onChange(pressed ? null : state)}
          >
            <Icon className={pressed ? "size-4" : "text-tone size-4"} aria-hidden />
            {name} {cells.filter((cell) => cell.state === state).length}
          </Chip>
        );
      })}
    </div>
  );
}
