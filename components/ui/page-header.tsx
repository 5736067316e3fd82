import type { ReactNode } from "react";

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
