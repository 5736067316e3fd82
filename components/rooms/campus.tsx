import { OriginBadge } from "@/components/schedule/origin-badge";
import { Select } from "@/components/ui/select";
import { useLink } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import { scopeOf, type Scope } from "@/lib/directory/campus";
import { campusName, termName } from "@/lib/model/labels";
import type { Campus } from "./use-campus";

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
