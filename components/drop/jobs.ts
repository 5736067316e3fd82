import { useEffect, useEffectEvent } from "react";
import { useReadable } from "@/context/use-readable";
import { createSignal } from "@/lib/common/signal";
import type { DroppedSheet, Revision } from "@/lib/model/dropped";

export type Job =
  | { kind: "files"; files: File[] }
  | { kind: "place"; sheet: DroppedSheet }
  | { kind: "restore"; sheet: DroppedSheet; revision: Revision };

/** What the student has asked for, in turn. The first is under way. */
export const jobs = createSignal<Job[]>([]);

export function addJob(job: Job): void {
  jobs.set([...jobs.get(), job]);
}

export function offerFiles(list: FileList | null | undefined): void {
  if (list?.length) addJob({ kind: "files", files: [...list] });
}

/** Set once a sheet is in, and the form has the next question to ask. */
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
