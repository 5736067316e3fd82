import clsx from "clsx";
import { useId, type ComponentProps, type ReactNode } from "react";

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
}

export function TextField({ label, error, className, ...props }: TextFieldProps) {
  const id = useId();
  return (
    <div className={clsx("min-w-0", className)}>
      <label htmlFor={id} className="mb-1.5 block text-sm font-semibold">
        {label}
      </label>
      <input
        id={id}
        aria-invalid={error ? true : undefined}
        aria-describedby={error ? `${id}-error` : undefined}
        className={INPUT_CLASS}
        {...props}
      />
      <FieldError id={`${id}-error`}>{error}</FieldError>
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
