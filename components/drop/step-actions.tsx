import type { ReactNode } from "react";

/** A step's buttons, which stick to the bottom of the dialog while its content scrolls. */
export function StepActions({ children }: { children: ReactNode }) {
  return (
    <div className="bg-surface sticky -bottom-5 -mb-5 flex flex-wrap gap-2 pt-2 pb-5 *:grow">{children}</div>
  );
}
