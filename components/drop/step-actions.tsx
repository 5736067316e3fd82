import type { ReactNode } from "react";

/** A step's buttons, which stay under the thumb however long its content is. */
export function StepActions({ children }: { children: ReactNode }) {
  return (
    <div className="bg-surface sticky -bottom-5 -mb-5 flex flex-wrap gap-2 pt-2 pb-5 *:grow">{children}</div>
  );
}
