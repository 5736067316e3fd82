import type { ReactNode } from "react";
import type { LinkState } from "@/context/link-state";
import type { WeekState } from "@/context/week-state";

export interface Screen {
  /** Null where the content brings its own dialog. */
  title: string | null;
  content: ReactNode;
}

/** How a job shows dialogs and reads the page. Once the student has closed its dialog, `ask` and `wait` reject. */
export interface Conversation {
  signal: AbortSignal;
  /** The link and the week on the page, at this moment. */
  shown: () => LinkState & WeekState;
  ask: <Answer>(
    title: Screen["title"],
    question: (answer: (value: Answer) => void) => ReactNode,
  ) => Promise<Answer>;
  /** Shows progress, and Cancel, while the worker is busy. */
  wait: <Result>(label: string, work: () => Promise<Result>) => Promise<Result>;
}
