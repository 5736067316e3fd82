import { useId, useState } from "react";
import { Checkbox, INPUT_CLASS } from "@/components/ui/field";
import { rank } from "@/lib/directory/rank";
import { SubjectLabel } from "./subject-label";
import type { SubjectOption } from "./use-subject-options";

/** More than a phone's screen holds. */
const LONG_LIST = 8;

interface ElectiveGroupProps {
  name: string;
  options: SubjectOption[];
  /** Few students take it, so any number of its subjects can be ticked. */
  isOptional: boolean;
  onPick: (option: SubjectOption | null) => void;
  onToggle: (option: SubjectOption) => void;
  /** The student has tapped their answer. An arrow key only moves through the list. */
  onAnswered: () => void;
}

/** The subjects of one group, of which a student picks one. */
export function ElectiveGroup({
  name,
  options,
  isOptional,
  onPick,
  onToggle,
  onAnswered,
}: ElectiveGroupProps) {
  const group = useId();
  const [query, setQuery] = useState("");
  const found = rank(options, query);
  // A link may hold two of one group, and both must be seen.
  const ticks = isOptional || options.filter(({ taken }) => taken).length > 1;
  return (
    <fieldset className="min-w-0">
      <legend className="sr-only">{name}</legend>
      {options.length > LONG_LIST && (
        <input
          type="search"
          aria-label={`Search ${name}`}
          placeholder="Search"
          className={INPUT_CLASS}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      )}
      {found.map((option) => (
        <Checkbox
          key={option.id}
          type={ticks ? "checkbox" : "radio"}
          name={group}
          className="min-h-10!"
          checked={option.taken}
          onChange={() => (ticks ? onToggle(option) : onPick(option))}
          // A key's click has no place on the screen.
          onClick={({ clientX }) => !ticks && clientX > 0 && onAnswered()}
        >
          <SubjectLabel option={option} />
        </Checkbox>
      ))}
      {found.length === 0 && (
        <p role="status" className="text-muted py-2">
          Nothing here is called that.
        </p>
      )}
      {!ticks && (
        <button
          type="button"
          className="text-accent min-h-9 font-semibold underline"
          onClick={() => {
            onPick(null);
            onAnswered();
          }}
        >
          Not decided yet
        </button>
      )}
    </fieldset>
  );
}
