import { BookOpen, DoorOpen, UserRound, Users, type LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";
import { AppLink } from "@/components/ui/app-link";
import type { Scope } from "@/lib/directory/campus";
import type { Listing, ListingKind } from "@/lib/directory/on-date";
import type { Color } from "@/lib/model/entry";

export const KINDS: Record<ListingKind, { name: string; icon: LucideIcon; color: Color }> = {
  batch: { name: "Batch", icon: Users, color: "sky" },
  subject: { name: "Subject", icon: BookOpen, color: "amber" },
  room: { name: "Room", icon: DoorOpen, color: "teal" },
  teacher: { name: "Teacher", icon: UserRound, color: "violet" },
};

export const lookupParams = (scope: Scope, { kind, id }: Listing) => ({ ...scope, kind, id });

interface ListingLinkProps extends Omit<ComponentProps<typeof AppLink>, "to"> {
  scope: Scope;
  listing: Listing;
}

/** A link to the week of a room, teacher, subject or batch. */
export function ListingLink({ scope, listing, params, ...props }: ListingLinkProps) {
  return <AppLink to="/lookup" params={{ ...lookupParams(scope, listing), ...params }} {...props} />;
}
