import { describeScope } from "@/components/rooms/campus";
import { useLoaded } from "@/context/use-loaded";
import { useLink } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import { scopeOf, sheetsOfScope, type Scope } from "@/lib/directory/campus";
import type { Listing } from "@/lib/directory/on-date";
import { loadDirectory } from "@/lib/student/sheets/load-campus";
import { keyOfRef } from "@/lib/student/sheets/load-sheet";

/** The teachers of the term's other sectors, each with its sector. Their sheets load only once they are `wanted`. */
export function useOtherTeachers(scope: Scope, wanted: boolean) {
  const others = useLink().refs.filter((ref) => ref.term.id === scope.in && scopeOf(ref).at !== scope.at);
  const key = wanted && others.length > 0 ? others.map(keyOfRef).join() : null;
  const { value, error } = useLoaded(key, async () => {
    const sectors = [...groupBy(others, (ref) => scopeOf(ref).at).keys()].map(async (at) => {
      const there = { in: scope.in, at };
      const { listings } = await loadDirectory(sheetsOfScope(others, there), null);
      return listings
        .filter(({ kind }) => kind === "teacher")
        .map(
          (each) =>
            [{ ...each, detail: `${each.detail} · ${describeScope({ in: "", at })}` }, there] as const,
        );
    });
    return new Map<Listing, Scope>((await Promise.all(sectors)).flat());
  });
  return { scopes: value ?? new Map<Listing, Scope>(), isLoading: key !== null && !value && error === null };
}
