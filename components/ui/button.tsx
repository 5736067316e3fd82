import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";
import { Glyph } from "./badge";

const VARIANTS = {
  primary: "bg-accent text-on-accent hover:opacity-90",
  secondary: "bg-raised text-ink hover:bg-deep",
  quiet: "text-muted hover:bg-raised hover:text-ink",
  danger: "bg-raised text-danger hover:bg-line",
};
type Variant = keyof typeof VARIANTS;

const BASE =
  "inline-flex items-center justify-center gap-2 rounded-xl text-sm font-semibold transition-colors disabled:opacity-40";

/** For a link that looks like a button. */
export function buttonClass(variant: Variant = "secondary"): string {
  return clsx(BASE, "min-h-11 px-4 py-1.5", VARIANTS[variant]);
}

interface ButtonProps extends ComponentProps<"button"> {
  variant?: Variant;
  icon?: LucideIcon;
}

export function Button({ variant, icon, className, children, ...props }: ButtonProps) {
  return (
    <button type="button" className={clsx(buttonClass(variant), className)} {...props}>
      {icon && <Glyph icon={icon} className="size-4 shrink-0" />}
      {children}
    </button>
  );
}

export function IconButton({
  variant = "quiet",
  icon,
  label,
  className,
  ...props
}: ButtonProps & { icon: LucideIcon; label: string }) {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={clsx(BASE, "size-10 shrink-0", VARIANTS[variant], className)}
      {...props}
    >
      <Glyph icon={icon} className="size-5" />
    </button>
  );
}
