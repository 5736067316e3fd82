import { Chip } from "@/components/ui/field";

interface WeekdayTabsProps<Option> {
  options: readonly Option[];
  value: Option;
  onChange: (value: Option) => void;
}

/** Weekdays, and any word beside them, on one line at any width. */
export function WeekdayTabs<Option extends string>({ options, value, onChange }: WeekdayTabsProps<Option>) {
  return (
    <div role="group" aria-label="Day" className="flex w-full max-w-md gap-1">
      {options.map((option) => (
        <Chip
          key={option}
          pressed={option === value}
          aria-label={option}
          className="min-w-0! flex-1 px-0! text-[min(0.875rem,3.8vw)]!"
          onClick={() => onChange(option)}
        >
          {option.slice(0, 3)}
        </Chip>
      ))}
    </div>
  );
}
