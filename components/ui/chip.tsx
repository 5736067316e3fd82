import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";

/** One of a few choices, or a switch. */
export function Chip({ pressed, className, ...props }: ComponentProps<"button"> & { pressed: boolean }) {
  return (
    <button
      type="button"
      aria-pressed={pressed}
      className={clsx(
        "inline-flex min-h-11 min-w-11 items-center justify-center gap-1.5 rounded-xl px-3 py-1 text-sm font-semibold transition-colors",
        pressed ? "bg-accent text-on-accent" : "bg-raised hover:bg-deep",
        className,
      )}
      {...props}
    />
  );
}

interface ChoicesProps<Value> {
  label: string;
  options: readonly Value[];
  value: Value | null;
  onChange: (value: Value) => void;
  nameOf?: (value: Value) => ReactNode;
}

/** A labelled row of chips, of which one is chosen. */
export function Choices<Value extends string | number>({
  label,
  options,
  value,
  onChange,
  nameOf = String,
}: ChoicesProps<Value>) {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 text-sm font-semibold">{label}</legend>
      <div className="flex flex-wrap gap-1.5">
        {options.map((option) => (
          <Chip key={option} pressed={option === value} onClick={() => onChange(option)}>
            {nameOf(option)}
          </Chip>
        ))}
      </div>
    </fieldset>
  );
}
