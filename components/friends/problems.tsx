import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { countOf } from "@/lib/common/words";
import { describeTerms } from "@/lib/friends/compare";
import { labelOf } from "@/lib/friends/person";
import { MAX_FRIENDS } from "@/lib/student/share/comparison";
import type { FriendsState } from "./use-comparison";

export function Problems({ members, surplus, people, fragmentError, retry }: FriendsState) {
  const terms = describeTerms(people?.filter((person) => typeof person === "object") ?? []);
  return (
    <>
      {surplus > 0 && (
        <Notice kind="warning" title={`This link has ${countOf(surplus, "schedule")} too many`}>
          The first {MAX_FRIENDS} are compared.
        </Notice>
      )}
      {fragmentError && <Notice kind="error" title={fragmentError} />}
      {terms.length > 1 && (
        <Notice kind="warning" title="These weeks are of different terms">
          {terms.join("; ")}. They are never taught at once, so the free time below may be wrong. Edit a
          friend to change their term.
        </Notice>
      )}
      {members?.map((member, at) => {
        const why = people?.[at];
        return (
          typeof why === "string" && (
            <Notice
              key={member.id}
              kind="error"
              title={`${labelOf(member)} is not in the comparison`}
              actions={<Button onClick={retry}>Try again</Button>}
            >
              {why}
            </Notice>
          )
        );
      })}
    </>
  );
}
