import { Pencil, X } from "lucide-react";
import { OriginBadge } from "@/components/schedule/origin-badge";
import { IconButton } from "@/components/ui/button";
import { countOf, dotted } from "@/lib/common/words";
import { labelOf, ME, type Person } from "@/lib/friends/person";
import { countEdits } from "@/lib/model/edits";
import { describeLink, termName } from "@/lib/model/link";
import type { Member } from "@/lib/model/stored";
import { Avatar, personColor } from "./avatar";
import type { FriendsState } from "./use-comparison";

function cautionsOf({ base: { week, hasElectives }, unknown }: Person, lacksEdits: boolean): string[] {
  const baskets = [...new Set(unknown?.map(({ basket }) => basket))];
  const unread = week.notes.filter(({ kind, source }) => kind === "unread" && source !== "").length;
  return [
    lacksEdits && "Edits are missing: the link was cut off.",
    baskets.length > 0 && `Electives not known: ${baskets.join(", ")}.`,
    !unknown && hasElectives && "Some electives may be missing.",
    week.unknownCodes.length > 0 && `The timetable has no ${week.unknownCodes.join(", ")}.`,
    week.classes.some(({ undecided }) => undecided) && "No group picked, so all count as busy.",
    week.notes.some(({ source }) => source === "") && "This week may be incomplete.",
    unread > 0 && `${countOf(unread, "class", "classes")} may be missing.`,
  ].filter((caution) => caution !== false);
}

interface PeopleListProps extends Pick<FriendsState, "people" | "lackEdits"> {
  members: Member[];
  onEdit: (member: Member) => void;
  onRemove: (member: Member) => void;
}

export function PeopleList({ members, people, lackEdits, onEdit, onRemove }: PeopleListProps) {
  return (
    <ul aria-label="Schedules" className="grid gap-2 sm:grid-cols-2 lg:grid-cols-3">
      {members.map((friend, at) => {
        const { id, name, link, edits } = friend;
        const loaded = people?.[at];
        const person = typeof loaded === "object" ? loaded : null;
        const about = [
          describeLink(name || id === ME ? link : { ...link, batch: null }),
          link.term && !person?.base.sample && termName(link.term),
          link.selectedSubjects.length > 0 &&
            countOf(link.selectedSubjects.length, "elective").replace(" ", "\u00a0"),
          countEdits(edits) > 0 && "edited",
        ];
        return (
          <li
            key={id}
            data-color={personColor(at)}
            className="bg-tint border-tone/15 flex min-w-0 flex-wrap items-center justify-end gap-x-3 rounded-2xl border py-2 pr-1 pl-3"
          >
            <Avatar at={at} large />
            <div className="min-w-0 flex-1 basis-24 text-xs wrap-anywhere">
              <p className="flex flex-wrap items-center gap-x-2 text-base font-bold">
                {labelOf(friend)}{" "}
                {person && <OriginBadge sample={person.base.sample} origin={person.base.origin} />}
              </p>
              <p className="text-muted">{dotted(...about)}</p>
              {person &&
                cautionsOf(person, lackEdits.includes(id)).map((caution) => (
                  <p key={caution} className="text-highlight">
                    {caution}
                  </p>
                ))}
            </div>
            <div className="flex">
              {id !== ME && (
                <IconButton
                  icon={Pencil}
                  label={`Edit ${labelOf(friend)}`}
                  aria-haspopup="dialog"
                  onClick={() => onEdit(friend)}
                />
              )}
              <IconButton
                icon={X}
                label={id === ME ? "Remove my week" : `Remove ${labelOf(friend)}`}
                onClick={() => onRemove(friend)}
              />
            </div>
          </li>
        );
      })}
    </ul>
  );
}
