import { MapPinOff } from "lucide-react";
import { parseAsString, useQueryStates } from "nuqs";
import type { ReactNode } from "react";
import { OriginBadge } from "@/components/schedule/origin-badge";
import { Select } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { EmptyState } from "@/components/ui/page";
import { useLoaded } from "@/context/use-loaded";
import { useLink, useNow } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import { chooseScope, lackingSheets, scopeOf, sheetsOfScope, type Scope } from "@/lib/directory/campus";
import { campusName, termName } from "@/lib/model/link";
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

interface WithDirectoryProps {
  campus: Campus;
  children: (directory: Directory) => ReactNode;
}

/** Renders `children` once at least one sheet of the campus has loaded, and names those that failed. */
export function WithDirectory({ campus: { scope, refs, directory, retry }, children }: WithDirectoryProps) {
  if (refs.length === 0) {
    const text = `There is none for ${describeScope(scope) || "any campus"}. Choose another campus, or drop its file on this page.`;
    return <EmptyState icon={MapPinOff} title="No timetable here" text={text} />;
  }
  if (!directory) return <Loading label="Loading the campus's sheets…" />;
  const { sheets, failed } = directory;
  return (
    <div className="space-y-4">
      {failed.length > 0 && (
        <Notice
          kind={sheets.length > 0 ? "warning" : "error"}
          title={`${failed.map(({ label }) => label).join(", ")} could not be loaded`}
          onRetry={retry}
        >
          <p>
            {[...new Set(failed.map(({ why }) => why))].join(" ")}{" "}
            {sheets.length > 0 && "Those classes are missing here, so what looks free may be in use."}
          </p>
        </Notice>
      )}
      {sheets.length > 0 && children(directory)}
    </div>
  );
}

export const describeScope = (scope: Scope) =>
  [scope.at && campusName(scope.at), scope.in && termName(scope.in)].filter(Boolean).join(" · ");

export function CampusSelect({ campus: { scope, refs, setScope } }: { campus: Campus }) {
  const scopes = groupBy(useLink().refs.map(scopeOf), describeScope);
  return (
    <Select
      aria-label="Campus and term"
      className="font-semibold"
      value={refs.length > 0 ? describeScope(scope) : ""}
      onChange={({ target }) => setScope(scopes.get(target.value)?.[0] ?? scope)}
    >
      {refs.length === 0 && <option value="">Choose a campus</option>}
      {[...scopes.keys()].map((name) => (
        <option key={name}>{name}</option>
      ))}
    </Select>
  );
}

export function CampusBadge({ campus: { refs } }: { campus: Campus }) {
  return (
    <OriginBadge
      sample={refs.some(({ term }) => term.sample)}
      origin={refs.some(({ sheet }) => sheet.dropped) ? "dropped" : "published"}
    />
  );
}

/** Names the years that have no sheet. Always shown, since their classes may be in rooms that look free. */
export function Lacking({ campus: { lacking } }: { campus: Campus }) {
  if (lacking.length === 0) return null;
  return (
    <p className="text-sm">
      <b className="text-highlight">No sheet for {lacking.join("; ")}.</b>{" "}
      <span className="text-muted">Their classes are not counted.</span>
    </p>
  );
}
