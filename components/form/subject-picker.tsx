import clsx from "clsx";
import { useCombobox } from "downshift";
import { X } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { AppLink } from "@/components/ui/app-link";
import { Disclosure } from "@/components/ui/disclosure";
import { Checkbox, INPUT_CLASS } from "@/components/ui/field";
import { groupBy } from "@/lib/common/lists";
import { rank } from "@/lib/directory/rank";
import { NOT_LISTED, type OpenSheet } from "@/lib/schedule/week/base-week";
import type { Topic } from "./question";
import { CourseQuestions, SectionQuestions } from "./questions";
import { SubjectLabel } from "./subject-label";
import { useSubjectOptions, type SubjectOption } from "./use-subject-options";

interface SubjectSearchProps {
  options: SubjectOption[];
  onPick: (option: SubjectOption) => void;
}

/** Lists the batch's electives; typing finds any subject of the sheet. */
function SubjectSearch({ options, onPick }: SubjectSearchProps) {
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
        {query.trim() !== "" && found.length === 0 && "No other subject of this sheet is called that."}
      </p>
    </div>
  );
}

interface SubjectGroupProps {
  name: string;
  options: SubjectOption[];
  startsOpen: boolean;
  onToggle: (option: SubjectOption) => void;
}

/** A basket, or the core subjects. Its rows exist only while it is open, as a real sheet has dozens. */
function SubjectGroup({ name, options, startsOpen, onToggle }: SubjectGroupProps) {
  const [open, setOpen] = useState(startsOpen);
  const taken = options.filter((option) => option.taken).length;
  return (
    <Disclosure
      open={open}
      onToggle={setOpen}
      title={
        <>
          {name}{" "}
          <span className="text-muted font-normal">
            · {taken} of {options.length}
          </span>
        </>
      }
    >
      <div>
        {open &&
          options.map((option) => (
            <Checkbox key={option.id} checked={option.taken} onChange={() => onToggle(option)}>
              <SubjectLabel option={option} />
            </Checkbox>
          ))}
      </div>
    </Disclosure>
  );
}

// More than about a phone's screen of electives starts folded.
const MAX_UNFOLDED = 10;

/** Brings the topic's first open question into view and focus. */
function pointAt(topic: Topic, picker: HTMLElement | null): void {
  const open = topic === "electives" ? "summary" : `[data-topic=${topic}]:not(:has(:checked)) input`;
  const target = picker?.querySelector<HTMLElement>(open);
  target?.focus({ preventScroll: true });
  (target?.closest("fieldset[data-topic]") ?? picker)?.scrollIntoView();
}

export default function SubjectPicker({ sheet, asks }: { sheet: OpenSheet; asks?: Topic | null }) {
  const picker = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!asks) return;
    // A dialog around it takes the focus as it opens.
    const frame = requestAnimationFrame(() => pointAt(asks, picker.current));
    return () => cancelAnimationFrame(frame);
  }, [asks]);
  const { options, sections, toggle } = useSubjectOptions(sheet);
  const core = options.filter(({ offer }) => offer.role === "core");
  const electives = options.filter(({ offer }) => offer.role === "elective");
  const picked = options.filter(({ taken, offer }) => taken && offer.role !== "core");
  const baskets = [...groupBy(electives, ({ offer }) => offer.basket ?? "Electives")];

  return (
    <div ref={picker} className="border-line space-y-3 border-t pt-4">
      <div className="flex flex-wrap items-baseline justify-between gap-2">
        <h2 className="text-lg font-bold">
          {electives.length > 0 ? "Pick your electives" : "Your subjects"}
        </h2>
        {baskets.length > 0 && (
          <AppLink to="/planner" className="text-accent text-sm font-semibold underline">
            Help me choose
          </AppLink>
        )}
      </div>
      <SubjectSearch options={options} onPick={toggle} />
      {baskets.map(([name, members]) => (
        <SubjectGroup
          key={name}
          name={name}
          options={members}
          startsOpen={electives.length <= MAX_UNFOLDED}
          onToggle={toggle}
        />
      ))}
      {core.length > 0 && (
        <SubjectGroup name="Core subjects" options={core} startsOpen={false} onToggle={toggle} />
      )}
      {picked.length > 0 && (
        <ul aria-label="Picked subjects" className="flex flex-wrap gap-1.5">
          {picked.map((option) => (
            <li key={option.id} className="min-w-0">
              <button
                type="button"
                aria-label={`Remove ${option.name}`}
                onClick={() => {
                  toggle(option);
                  document.querySelector<HTMLElement>("#subjects summary")?.focus({ preventScroll: true });
                }}
                className="bg-deep flex min-h-9 items-center gap-1.5 rounded-2xl py-1 pr-2 pl-3 text-left text-sm font-medium wrap-anywhere"
              >
                {option.name}
                {option.offer.role === "other" && <span className="text-muted text-xs">{NOT_LISTED}</span>}
                <X className="size-4 shrink-0" aria-hidden />
              </button>
            </li>
          ))}
        </ul>
      )}
      <CourseQuestions />
      <SectionQuestions
        catalog={sheet.catalog}
        taken={options.filter(({ taken }) => taken)}
        chosen={sections}
      />
    </div>
  );
}
