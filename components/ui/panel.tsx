import clsx from "clsx";
import type { ComponentProps } from "react";

export function Panel({ title, className, children, ...props }: ComponentProps<"section">) {
  return (
    <section
      className={clsx("bg-surface border-line min-w-0 rounded-3xl border p-4 sm:p-5", className)}
      {...props}
    >
      {title && <h2 className="mb-3 text-lg font-bold">{title}</h2>}
      {children}
    </section>
  );
}
