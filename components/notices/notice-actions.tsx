import type { ReactNode } from "react";

/** For buttons that go with the tap, and would take the focus with them. */
export function NoticeActions({ children }: { children: ReactNode }) {
  return (
    <div className="contents" onClick={() => document.querySelector("main")?.focus({ preventScroll: true })}>
      {children}
    </div>
  );
}
