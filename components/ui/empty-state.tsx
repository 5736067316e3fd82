import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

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
