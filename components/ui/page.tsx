import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  text?: ReactNode;
  heading?: "h1" | "h2" | "h3";
  /** The way out. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, text, heading: Heading = "h2", children }: EmptyStateProps) {
  return (
    <div className="mx-auto flex max-w-md flex-col items-center gap-3 px-2 py-14 text-center">
      <span className="bg-deep text-accent grid size-14 place-items-center rounded-2xl">
        <Icon className="size-7" aria-hidden />
      </span>
      <Heading className="text-xl font-bold">{title}</Heading>
      {text && <p className="text-muted wrap-anywhere">{text}</p>}
      {children && <div className="mt-2 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}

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

interface PageHeaderProps {
  title: ReactNode;
  subtitle?: ReactNode;
  /** The page's own buttons. */
  children?: ReactNode;
}

export function PageHeader({ title, subtitle, children }: PageHeaderProps) {
  return (
    <div className="mb-3 sm:mb-4 flex flex-wrap items-center justify-between gap-x-2 gap-y-1 sm:gap-y-2">
      <div className="min-w-0 max-sm:contents">
        <h1 className="text-2xl font-extrabold tracking-tight wrap-anywhere sm:text-3xl">{title}</h1>
        {subtitle && (
          <div className="text-muted mt-0.5 flex flex-wrap items-center gap-x-2 gap-y-1 text-sm max-sm:order-last max-sm:w-full">
            {subtitle}
          </div>
        )}
      </div>
      {children && <div className="flex flex-wrap items-center gap-1.5 print:hidden">{children}</div>}
    </div>
  );
}
