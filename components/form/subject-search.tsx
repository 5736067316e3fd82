import clsx from "clsx";
import { useCombobox } from "downshift";
import { useState } from "react";
import { INPUT_CLASS } from "@/components/ui/field";
import { rank } from "@/lib/directory/rank";
import { SubjectLabel } from "./subject-label";
import type { SubjectOption } from "./use-subject-options";

interface SubjectSearchProps {
  options: SubjectOption[];
  onPick: (option: SubjectOption) => void;
}

/** Lists the batch's electives; typing finds any subject of the sheet. */
export function SubjectSearch({ options, onPick }: SubjectSearchProps) {
  const [query, setQuery] = useState("");
  const open = options.filter(({ taken, offer }) => !taken && offer.role !== "other");
  const others = options.filter(({ taken, offer }) => !taken && offer.role === "other");
  const found = query.trim() === "" ? open : rank([...open, ...others], query);

  const { isOpen, highlightedIndex, getLabelProps, getInputProps, getMenuProps, getItemProps } = useCombobox({
    items: found,
    inputValue: query,
    selectedItem: null,
    defaultHighlightedIndex: 0,
    itemToString: () => "",
    // Leaving the field must not pick whatever happened to be highlighted.
    stateReducer: (_, { type, changes }) =>
      type === useCombobox.stateChangeTypes.InputBlur ? { ...changes, selectedItem: null } : changes,
    onInputValueChange: ({ inputValue }) => setQuery(inputValue),
    onSelectedItemChange: ({ selectedItem }) => selectedItem && onPick(selectedItem),
  });

  return (
    <div className="relative">
      <label className="mb-1.5 block text-sm font-semibold" {...getLabelProps()}>
        Find a subject
      </label>
      <input
        className={INPUT_CLASS}
        placeholder="Name or code"
        {...getInputProps({ onChange: (event) => setQuery(event.currentTarget.value) })}
      />
      <ul
        className={clsx(
          "bg-surface border-edge absolute z-20 mt-1 max-h-72 w-full overflow-y-auto rounded-xl border p-1 shadow-xl",
          !(isOpen && found.length > 0) && "hidden",
        )}
        {...getMenuProps()}
      >
        {isOpen &&
          found.map((option, index) => (
            <li
              key={option.id}
              className={clsx(
                "cursor-pointer rounded-lg px-3 py-2 text-sm",
                index === highlightedIndex && "bg-raised outline-highlight outline-2 -outline-offset-2",
              )}
              {...getItemProps({ item: option, index })}
            >
              <SubjectLabel option={option} />
            </li>
          ))}
      </ul>
      <p role="status" className="text-muted mt-1.5 text-sm empty:hidden">
        {query.trim() !== "" && found.length === 0 && "No other subject is called that."}
      </p>
    </div>
  );
}
