import { useEffect, useEffectEvent } from "react";
import { useReadable } from "@/context/use-readable";
import { createSignal } from "@/lib/common/signal";
import type { DroppedSheet, Revision } from "@/lib/model/dropped";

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

/** Set after a drop, to open the form for what is still to be chosen, such as the batch. */
export const formRequested = createSignal(false);

export function useFormRequest(open: () => void): void {
  const requested = useReadable(formRequested);
  const answer = useEffectEvent(open);
  useEffect(() => {
    if (!requested) return;
    answer();
    formRequested.set(false);
  }, [requested]);
}
