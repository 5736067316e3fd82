import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { useId, type ComponentProps, type ReactNode } from "react";

export function Select({ className, ...props }: ComponentProps<"select">) {
  return (
    <span className="relative block">
      <select className={clsx(INPUT_CLASS, "appearance-none truncate pr-9", className)} {...props} />
      <ChevronDown className="text-muted pointer-events-none absolute top-3.5 right-3 size-4" aria-hidden />
    </span>
  );
}

interface SelectFieldProps extends ComponentProps<"select"> {
  label: string;
  error?: string;
}

export function SelectField({ label, error, className, ...props }: SelectFieldProps) {
  const id = useId();
  return (
    <div className={clsx("min-w-0", className)}>
      <label htmlFor={id} className={LABEL_CLASS}>
        {label}
      </label>
      <Select
        id={id}
        aria-invalid={error ? true : undefined}
        aria-describedby={error && `${id}-error`}
        {...props}
      />
      <FieldError id={`${id}-error`}>{error}</FieldError>
    </div>
  );
}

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

const LABEL_CLASS = "mb-1.5 block text-sm font-semibold wrap-anywhere";

/** A labelled row of controls. `className` is the row's. */
export function FieldGroup({
  label,
  className,
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}) {
  return (
    <fieldset className="min-w-0">
      <legend className={LABEL_CLASS}>{label}</legend>
      <div className={clsx("flex flex-wrap", className ?? "gap-1.5")}>{children}</div>
    </fieldset>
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
    <FieldGroup label={label}>
      {options.map((option) => (
        <Chip key={option} pressed={option === value} onClick={() => onChange(option)}>
          {nameOf(option)}
        </Chip>
      ))}
    </FieldGroup>
  );
}

// 16 px text keeps iOS from zooming in on focus.
export const INPUT_CLASS =
  "min-h-11 w-full min-w-0 rounded-xl border border-edge bg-ground px-3 py-2 text-base placeholder:text-muted aria-invalid:border-danger";

export function FieldError({ id, children }: { id?: string; children: ReactNode }) {
  if (!children) return null;
  return (
    <p id={id} role="alert" className="text-danger mt-1.5 text-sm wrap-anywhere">
      {children}
    </p>
  );
}

interface TextFieldProps extends ComponentProps<"input"> {
  label: string;
  error?: string | null;
  onText?: (text: string) => void;
}

export function TextField({ label, error, className, onText, ...props }: TextFieldProps) {
  const id = useId();
  return (
    <div className={clsx("min-w-0", className)}>
      <label htmlFor={id} className={LABEL_CLASS}>
        {label}
      </label>
      <input
        id={id}
        aria-invalid={error ? true : undefined}
        aria-describedby={error ? `${id}-error` : undefined}
        className={INPUT_CLASS}
        onChange={({ target }) => onText?.(target.value)}
        {...props}
      />
      <FieldError id={`${id}-error`}>{error}</FieldError>
    </div>
  );
}

export function TextArea({ label, className, ...props }: ComponentProps<"textarea"> & { label: string }) {
  const id = useId();
  return (
    <div>
      <label htmlFor={id} className={LABEL_CLASS}>
        {label}
      </label>
      <textarea id={id} rows={2} className={clsx(INPUT_CLASS, className)} {...props} />
    </div>
  );
}

export function Checkbox({ children, className, ...props }: ComponentProps<"input">) {
  return (
    <label
      className={clsx(
        "painted-apart flex min-h-11 cursor-pointer items-center gap-3 py-1 text-sm",
        className,
      )}
    >
      <input type="checkbox" className="size-5 shrink-0" {...props} />
      <span className="min-w-0 wrap-anywhere">{children}</span>
    </label>
  );
}
