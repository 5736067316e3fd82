import { createSignal } from "@/lib/common/signal";

export interface Toast {
  text: string;
  action?: { label: string; run: () => void };
}

export const currentToast = createSignal<Toast | null>(null);
export const announcement = createSignal("");

/** Shows a short message, and has screen readers say it. */
export function toast(text: string, action?: Toast["action"]): void {
  currentToast.set({ text, action });
}

/** Tells screen readers of a change that others can see. */
export function announce(text: string): void {
  announcement.set(text);
}
