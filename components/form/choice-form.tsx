import { memo, type FormEvent, type ReactNode } from "react";
import { Chip, FieldError } from "@/components/ui/field";
import { hostPath } from "@/lib/common/host";
import type { Link, LinkField } from "@/lib/model/link";

interface ChoiceFormProps {
  field: LinkField;
  label: string;
  options: string[];
  value: string | number | null;
  /** The choices before this one. */
  after: Partial<Pick<Link, "term" | "campus" | "year" | "sheet">>;
  error?: string;
  nameOf?: (option: string) => ReactNode;
  /** Where the step around it has the same title. */
  hidesLabel?: boolean;
  onChoose: (option: string) => void;
}

type OptionsProps = Pick<ChoiceFormProps, "field" | "options" | "value" | "nameOf">;

// A sheet has dozens of batches, which ticking an elective need not render again.
const Options = memo(function Options({ field, options, value, nameOf = String }: OptionsProps) {
  const isGrid = field === "batch";
  return (
    <div
      className={
        isGrid ? "grid grid-cols-[repeat(auto-fill,minmax(2.75rem,1fr))] gap-1" : "flex flex-wrap gap-1.5"
      }
    >
      {options.map((option) => (
        <Chip
          key={option}
          type="submit"
          name={field}
          value={option}
          pressed={option.toUpperCase() === String(value).toUpperCase()}
          className={isGrid ? "px-0!" : "grow"}
        >
          {nameOf(option)}
        </Chip>
      ))}
    </div>
  );
});

/** A real form, so that a tap counts even before the page's scripts have loaded. */
export function ChoiceForm({
  field,
  label,
  options,
  value,
  after,
  error,
  nameOf,
  hidesLabel,
  onChoose,
}: ChoiceFormProps) {
  if (options.length === 0 && !error) return null;

  function submit(event: FormEvent): void {
    event.preventDefault();
    const { submitter } = event.nativeEvent as SubmitEvent;
    if (submitter instanceof HTMLButtonElement) onChoose(submitter.value);
  }

  return (
    <form className="painted-apart" action={hostPath("/")} onSubmit={submit}>
      {Object.entries(after).map(
        ([name, value]) => value && <input key={name} type="hidden" name={name} value={value} />,
      )}
      <fieldset className="min-w-0" aria-describedby={error && `${field}-error`}>
        <legend className={hidesLabel ? "sr-only" : "mb-1.5 text-sm font-semibold"}>{label}</legend>
        <Options field={field} options={options} value={value} nameOf={nameOf} />
        <FieldError id={`${field}-error`}>{error}</FieldError>
      </fieldset>
    </form>
  );
}
