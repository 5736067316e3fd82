import { parseAsString, useQueryStates } from "nuqs";
import { useCallback } from "react";
import { createSignal } from "@/lib/common/signal";
import type { Day } from "@/lib/model/time";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";

/** An entry to edit, or the place of a new event. */
export type EditorTarget = { key: string } | { day: Day; date: string; start?: string };

/** One date of a class to change, or the place of an extra class, which may be like the entry with that key. */
export type DateTarget = { dated: DatedEntry } | { extra: { date: string; start?: string; like?: string } };

export const editorTarget = createSignal<EditorTarget | DateTarget | null>(null);

export function openEditor(target: EditorTarget | DateTarget): void {
  editorTarget.set(target);
}

/** One date, every week from today, or the whole term with its past. */
export type Scope = "date" | "weekly" | "term";

/** Whether something is done to one date of a class, or to every week. */
export interface ScopeQuestion {
  title: string;
  date: string;
  /** From when "every week" holds. Undefined for the whole term. */
  from: string | undefined;
  onAnswer: (scope: Scope) => void;
}

export const scopeQuestion = createSignal<ScopeQuestion | null>(null);

const detailParsers = { class: parseAsString, on: parseAsString };

/** The entry whose detail is open, and its date. They live in the URL, as `class` and `on`. */
export function useDetail() {
  const [{ class: key, on: date }, set] = useQueryStates(detailParsers);
  return {
    key,
    date,
    open: useCallback(
      ({ key, date }: DatedEntry) => void set({ class: key, on: date }, { history: "push" }),
      [set],
    ),
    close: () => void set(null, { history: "replace" }),
  };
}

/** While it is set, "Send to my class" is open, with the additions of these ids ticked beside those sent before. */
export const idsToSend = createSignal<string[] | null>(null);
