import { useId, type ComponentProps } from "react";
import { INPUT_CLASS } from "./field";

export function SelectField({ label, ...props }: ComponentProps<"select"> & { label: string }) {
  const id = useId();
  return (
    <div className="min-w-0">
      <label htmlFor={id} className="mb-1.5 block text-sm font-semibold wrap-anywhere">
        {label}
      </label>
      <select id={id} className={INPUT_CLASS} {...props} />
    </div>
  );
}
