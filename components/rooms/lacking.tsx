import type { Campus } from "./use-campus";

/** Which sheets an answer lacks. It is never folded away, since what looks free may be theirs. */
export function Lacking({ campus: { lacking } }: { campus: Campus }) {
  if (lacking.length === 0) return null;
  return (
    <p className="text-sm">
      <b className="text-highlight">No sheet for {lacking.join("; ")}.</b>{" "}
      <span className="text-muted">Their classes are not counted.</span>
    </p>
  );
}
