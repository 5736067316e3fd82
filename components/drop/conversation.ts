import { useEffect, useEffectEvent, type ReactNode } from "react";
import type { LinkState } from "@/context/link-state";
import { useReadable } from "@/context/user-context";
import type { WeekState } from "@/context/week-state";
import { createSignal } from "@/lib/common/signal";
import type { DroppedSheet, Revision } from "@/lib/model/summary";

export type Job =
  | { kind: "files"; files: File[] }
  | { kind: "place"; sheet: DroppedSheet }
  | { kind: "restore"; sheet: DroppedSheet; revision: Revision };

/** The queue of drops and changes to dropped sheets. The first is running. */
export const jobs = createSignal<Job[]>([]);

export function addJob(job: Job): void {
  jobs.set([...jobs.get(), job]);
}

export function offerFiles(list: FileList | null | undefined): void {
  if (list?.length) addJob({ kind: "files", files: [...list] });
}

/** Set after a drop: true opens the form for what is still to be chosen, and false folds it to show the week. */
export const formRequested = createSignal<boolean | null>(null);

export function useFormRequest(setOpen: (open: boolean) => void): void {
  const requested = useReadable(formRequested);
  const answer = useEffectEvent(setOpen);
  useEffect(() => {
    if (requested === null) return;
    answer(requested);
    formRequested.set(null);
  }, [requested]);
}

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
