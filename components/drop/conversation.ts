import type { ReactNode } from "react";
import type { User } from "@/context/user-context";
import type { Link } from "@/lib/model/link";

export interface Screen {
  /** Null where the content brings its own dialog. */
  title: string | null;
  content: ReactNode;
}

/** A job's hold on the page. Once the student has closed its dialog, `ask` and `wait` reject. */
export interface Conversation {
  signal: AbortSignal;
  user: () => User;
  ask: <Answer>(
    title: Screen["title"],
    question: (answer: (value: Answer) => void) => ReactNode,
  ) => Promise<Answer>;
  /** Shows progress, and Cancel, while the worker is busy. */
  wait: <Result>(label: string, work: () => Promise<Result>) => Promise<Result>;
  /** Shows a link: on this page, or at the form. */
  go: (link: Link, atForm: boolean) => void;
}
