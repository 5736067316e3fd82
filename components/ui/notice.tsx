import clsx from "clsx";
import { Info, LoaderCircle, TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "./button";

/** `progress` runs from 0 to 1. */
export function Loading({ label, progress }: { label: string; progress?: number }) {
  return (
    <div role="status" className="text-muted flex flex-col items-center gap-3 py-10 text-center text-sm">
      <LoaderCircle className="text-accent size-6 animate-spin" aria-hidden />
      {label}
      {progress !== undefined && (
        <progress
          aria-label={label}
          value={progress}
          className="bg-line [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-line [&::-webkit-progress-value]:bg-accent h-2 w-48 appearance-none overflow-hidden rounded-full"
        />
      )}
    </div>
  );
}

const COLORS = { info: "sky", warning: "amber", error: "rose" };

interface NoticeProps {
  kind?: keyof typeof COLORS;
  /** Where several notices are folded into one line, this one goes before lasting warnings. */
  isNews?: boolean;
  title: ReactNode;
  children?: ReactNode;
  actions?: ReactNode;
  /** Shows "Try again", in place of `actions`. */
  onRetry?: () => void;
  onDismiss?: () => void;
}

export function Notice({ kind = "info", isNews, title, children, actions, onRetry, onDismiss }: NoticeProps) {
  const buttons = onRetry ? <Button onClick={onRetry}>Try again</Button> : actions;
  const Icon = kind === "info" ? Info : TriangleAlert;
  return (
    <div
      role={kind === "error" ? "alert" : "status"}
      data-urgency={isNews ? "news" : kind}
      data-color={COLORS[kind]}
      className={clsx(
        "bg-tint border-tone/25 flex gap-3 rounded-2xl border p-3.5 text-sm print:hidden",
        !children && "sm:items-center",
      )}
    >
      <Icon className="text-tone size-5 shrink-0" aria-hidden />
      <div
        className={clsx(
          "min-w-0 flex-1 wrap-anywhere",
          children ? "space-y-2" : "flex flex-wrap items-center gap-x-4 gap-y-2 sm:-my-2",
        )}
      >
        <p data-gist className="font-semibold">
          {title}
        </p>
        {children && <div className="text-muted space-y-2">{children}</div>}
        {buttons && <div className="flex flex-wrap gap-2">{buttons}</div>}
      </div>
      {onDismiss && <IconButton icon={X} label="Dismiss" className="-m-2.5 ml-0" onClick={onDismiss} />}
    </div>
  );
}
