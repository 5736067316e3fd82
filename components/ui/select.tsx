import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { useId, type ComponentProps } from "react";
import { INPUT_CLASS } from "./field";

export function Select({ className, ...props }: ComponentProps<"select">) {
  return (
    <span className="relative block">
      <select className={clsx(INPUT_CLASS, "appearance-none truncate pr-9", className)} {...props} />
      <ChevronDown className="text-muted pointer-events-none absolute top-3.5 right-3 size-4" aria-hidden />
    </span>
  );
}

export function SelectField({ label, className, ...props }: ComponentProps<"select"> & { label: string }) {
  const id = useId();
  return (
    <div className={clsx("min-w-0", className)}>
      <label htmlFor={id} className="mb-1.5 block text-sm font-semibold wrap-anywhere">
        {label}
      </label>
      <Select id={id} {...props} />
    </div>
  );
}
