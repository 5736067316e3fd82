import { parseAsString, useQueryState } from "nuqs";
import { createSignal } from "@/lib/common/signal";
import type { Day } from "@/lib/model/time";

/** An entry to edit, or the place of a new event. */
export type EditorTarget = { key: string } | { day: Day; date: string; start?: string };

export const editorTarget = createSignal<EditorTarget | null>(null);

export function openEditor(target: EditorTarget): void {
  editorTarget.set(target);
}

const detailParser = parseAsString.withOptions({ history: "push" });

/** The key of the entry whose detail is open. It lives in the URL, as `class`. */
export function useDetailKey() {
  return useQueryState("class", detailParser);
}
