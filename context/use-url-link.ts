import { throttle, useQueryStates } from "nuqs";
import { useCallback, useMemo } from "react";
import { checkLink, type Link, type LinkProblems } from "@/lib/model/link";
import { linkParsers } from "@/lib/share/link-parsers";

/** "push" adds a step for Back; "typing" replaces, and is throttled. */
export type UrlMode = "push" | "replace" | "typing";
export type WriteLink = (patch: Partial<Link>, mode: UrlMode) => Promise<unknown>;

// Safari allows 100 history updates in 30 seconds.
export const TYPING_THROTTLE_MS = 350;

export interface CheckedLink {
  link: Link;
  problems: LinkProblems;
}

export function useUrlLink(): CheckedLink & { writeLink: WriteLink } {
  const [params, setParams] = useQueryStates(linkParsers);
  const writeLink = useCallback<WriteLink>(
    ({ year, ...patch }, mode) =>
      setParams(year === undefined ? patch : { ...patch, year: year === null ? null : String(year) }, {
        history: mode === "push" ? "push" : "replace",
        ...(mode === "typing" && { limitUrlUpdates: throttle(TYPING_THROTTLE_MS) }),
      }),
    [setParams],
  );
  return { ...useMemo(() => checkLink(params), [params]), writeLink };
}
