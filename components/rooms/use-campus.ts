import { parseAsString, useQueryStates } from "nuqs";
import { useLoaded } from "@/context/use-loaded";
import { useNow } from "@/context/use-now";
import { useLink } from "@/context/user-context";
import { chooseScope, lackingSheets, sheetsOfScope, type Scope } from "@/lib/directory/campus";
import type { KnownRef } from "@/lib/student/sheets/known-sheets";
import { loadDirectory, otherRevisionOn, type Directory } from "@/lib/student/sheets/load-campus";
import { keyOfRef } from "@/lib/student/sheets/load-sheet";

export interface Campus {
  scope: Scope;
  /** Empty where the URL names a term or campus that has no sheet. */
  refs: KnownRef[];
  /** The programmes and years that are taught there, and have no sheet. */
  lacking: string[];
  /** Null while the sheets load. */
  directory: Directory | null;
  retry: () => void;
  setScope: (scope: Scope) => void;
}

const scopeParsers = { in: parseAsString, at: parseAsString };

/** The sheets of the given campus, else of the URL's, else of mine, as they are on the date, or today. */
export function useCampus({ given, date = null }: { given?: Scope; date?: string | null } = {}): Campus {
  const [{ refs: all, link, search }, now] = [useLink(), useNow()];
  const [inUrl, setParams] = useQueryStates(scopeParsers, { history: "push" });
  const mine = { term: search.ref?.term.id ?? link.term, campus: link.campus };
  const scope = chooseScope(all, given ?? inUrl, mine, date ?? now.date);
  const refs = sheetsOfScope(all, scope);
  const key = refs.map((ref) => otherRevisionOn(ref, date) ?? keyOfRef(ref)).join();
  const { value, error, retry } = useLoaded(key, () => loadDirectory(refs, date));
  return {
    scope,
    refs,
    lacking: lackingSheets(all, scope),
    directory:
      error === null ? value : { sheets: [], listings: [], failed: [{ label: "The sheets", why: error }] },
    retry,
    setScope: (next) => void setParams(next),
  };
}
