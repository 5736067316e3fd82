import { createSignal, type Readable } from "@/lib/common/signal";

export interface Step {
  /** What was done, such as "Deleted Physics". */
  label: string;
  undo: () => void;
  redo: () => void;
  /** Done to a draft, and so of no use once that is left. */
  inDraft?: boolean;
}

interface Stacks {
  past: Step[];
  future: Step[];
}

export interface History extends Readable<Stacks> {
  /** Records a step that has just been done. */
  record: (step: Step) => void;
  undo: () => Step | undefined;
  redo: () => Step | undefined;
  forgetDraft: () => void;
}

// Each step holds a copy of what it changed.
const MAX_STEPS = 100;

export function createHistory(): History {
  const { set, ...stacks } = createSignal<Stacks>({ past: [], future: [] });
  return {
    ...stacks,
    record: (step) => set({ past: [...stacks.get().past, step].slice(-MAX_STEPS), future: [] }),
    forgetDraft() {
      const { past, future } = stacks.get();
      const lasts = (step: Step) => !step.inDraft;
      set({ past: past.filter(lasts), future: future.filter(lasts) });
    },
    undo() {
      const { past, future } = stacks.get();
      const step = past.at(-1);
      step?.undo();
      if (step) set({ past: past.slice(0, -1), future: [...future, step] });
      return step;
    },
    redo() {
      const { past, future } = stacks.get();
      const step = future.at(-1);
      step?.redo();
      if (step) set({ past: [...past, step], future: future.slice(0, -1) });
      return step;
    },
  };
}
