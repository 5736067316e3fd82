import { X } from "lucide-react";
import { OriginBadge } from "@/components/schedule/origin-badge";
import { IconButton } from "@/components/ui/button";
import { countOf } from "@/lib/common/words";
import { labelOf, type Person } from "@/lib/friends/person";
import { describeLink, termName } from "@/lib/model/labels";
import { encodeFriend, type Friend } from "@/lib/share/comparison";
import { Avatar, personColor } from "./avatar";

function cautionsOf({ base: { week }, lacksEdits }: Person): string[] {
  const unread = week.notes.filter(({ kind, source }) => kind === "unread" && source !== "").length;
  return [
    lacksEdits && "Shown without its edits: the link has lost its end.",
    week.unknownCodes.length > 0 && `The sheet has no ${week.unknownCodes.join(", ")}.`,
    week.classes.some(({ undecided }) => undecided) && "A group is not chosen, so all count as busy.",
    week.notes.some(({ source }) => source === "") && "This week may be incomplete.",
    unread > 0 && `${countOf(unread, "unread cell")} may hold a class.`,
  ].filter((caution) => caution !== false);
}

interface PeopleListProps {
  friends: Friend[];
  people: (Person | string)[];
  onRemove: (friend: Friend) => void;
}

export function PeopleList({ friends, people, onRemove }: PeopleListProps) {
  return (
    <ul aria-label="Schedules" className="grid gap-2 sm:grid-cols-2 lg:grid-cols-4">
      {friends.map((friend, at) => {
        const { name, link, attachment } = friend;
        const loaded = people[at];
        const person = typeof loaded === "object" ? loaded : null;
        const about = [
          describeLink(name ? link : { ...link, batch: null }),
          link.term && !person?.base.sample && termName(link.term),
          link.selectedSubjects.length > 0 &&
            countOf(link.selectedSubjects.length, "elective").replace(" ", "\u00a0"),
          attachment && person?.base.origin === "published" && !person.lacksEdits && "edited",
        ];
        return (
          <li
            key={encodeFriend(friend)}
            data-color={personColor(at)}
            className="bg-tint border-tone/15 flex items-center gap-3 rounded-2xl border py-2 pr-1 pl-3"
          >
            <Avatar at={at} large />
            <div className="min-w-0 flex-1 text-xs wrap-anywhere">
              <p className="flex flex-wrap items-center gap-x-2 text-base font-bold">
                {labelOf(friend)}{" "}
                {person && <OriginBadge sample={person.base.sample} origin={person.base.origin} />}
              </p>
              <p className="text-muted">{about.filter(Boolean).join(" · ")}</p>
              {person &&
                cautionsOf(person).map((caution) => (
                  <p key={caution} className="text-highlight">
                    {caution}
                  </p>
                ))}
            </div>
            <IconButton icon={X} label={`Remove ${labelOf(friend)}`} onClick={() => onRemove(friend)} />
          </li>
        );
      })}
    </ul>
  );
}
