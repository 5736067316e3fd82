import { parseAsString, useQueryStates } from "nuqs";
import { useMemo } from "react";
import { useLoaded } from "@/context/use-loaded";
import { useLink } from "@/context/user-context";
import { messageOf } from "@/lib/common/words";
import { buildDirectory, type CampusSheet, type Listing } from "@/lib/directory/directory";
import type { KnownRef } from "@/lib/my-sheets/known-sheets";
import { keyOfRef, loadCatalog } from "@/lib/my-sheets/load-sheet";

/** One campus in one term. The names are those of the parameters; `term` and `campus` are my own schedule's. */
export type Scope = { in: string; at: string };

export interface Directory {
  sheets: CampusSheet[];
  failed: { label: string; why: string }[];
  listings: Listing[];
}

export interface Campus {
  scope: Scope;
  /** Empty where the URL names a term or campus that has no sheet. */
  refs: KnownRef[];
  /** Null while the sheets load. */
  directory: Directory | null;
  retry: () => void;
  setScope: (scope: Scope) => void;
}

const scopeParsers = { in: parseAsString, at: parseAsString };
const same = (a: string, b: string | null) => a.toUpperCase() === b?.toUpperCase();

async function loadDirectory(refs: KnownRef[]): Promise<Directory> {
  const sheets: CampusSheet[] = [];
  const failed: Directory["failed"] = [];
  const results = await Promise.allSettled(refs.map(loadCatalog));
  for (const [at, { sheet }] of refs.entries()) {
    const hasPeers = refs.some((other) => other.sheet !== sheet && other.sheet.year === sheet.year);
    const label = `Year ${sheet.year}${hasPeers ? ` (${sheet.sheet})` : ""}`;
    const result = results[at];
    if (result?.status === "fulfilled") sheets.push({ id: sheet.id, label, catalog: result.value });
    else failed.push({ label, why: navigator.onLine ? messageOf(result?.reason) : "You are offline." });
  }
  return { sheets, failed, listings: buildDirectory(sheets) };
}

/** The sheets of the given campus, else of the URL's, else of mine, else of the newest term's first. */
export function useCampus(given?: Scope): Campus {
  const { refs: all, link, search } = useLink();
  const [inUrl, setParams] = useQueryStates(scopeParsers, { history: "push" });
  const params = given ?? inUrl;
  const asked = all.filter(
    ({ term, sheet }) => same(term.id, params.in ?? term.id) && same(sheet.campus, params.at ?? sheet.campus),
  );
  const chosen =
    asked.find((ref) => ref === search.ref) ??
    asked.find(({ sheet }) => same(sheet.campus, link.campus)) ??
    asked[0];
  const [term, campus] = [chosen?.term.id ?? params.in ?? "", chosen?.sheet.campus ?? params.at ?? ""];
  const refs = useMemo(
    () =>
      all
        .filter((ref) => ref.term.id === term && ref.sheet.campus === campus)
        .sort((a, b) => a.sheet.year - b.sheet.year),
    [all, term, campus],
  );
  const { value, error, retry } = useLoaded(refs.map(keyOfRef).join(), () => loadDirectory(refs));
  return {
    scope: { in: term, at: campus },
    refs,
    directory:
      error === null ? value : { sheets: [], listings: [], failed: [{ label: "The sheets", why: error }] },
    retry,
    setScope: (scope) => void setParams(scope),
  };
}
