"use client";

import { Link2, Plus, Save, UserPlus, UserRound, Users } from "lucide-react";
import dynamic from "next/dynamic";
import { useRef, useState } from "react";
import { AfterArrival } from "@/components/schedule/after-arrival";
import { Button } from "@/components/ui/button";
import { Chip } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { EmptyState, PageHeader } from "@/components/ui/page";
import { useLink, useSession } from "@/context/user-context";
import { upsert, withoutId } from "@/lib/common/lists";
import { countOf } from "@/lib/common/words";
import { describeTerms } from "@/lib/friends/compare";
import { isTwin, labelOf, ME, settleMember } from "@/lib/friends/person";
import type { Member } from "@/lib/model/stored";
import { MAX_FRIENDS } from "@/lib/student/share/comparison";
import { toast } from "@/lib/student/tab/dispatch";
import { Comparison, FreeTogether } from "./comparison";
import { PeopleList } from "./people-list";
import { useComparison, type FriendsState } from "./use-comparison";

/** My saved groups, and what can be done with the one on show. */
function GroupBar({
  groups,
  group,
  isLink,
  members,
  show,
  saveLink,
  onEdit,
}: FriendsState & { onEdit: () => void }) {
  if (groups.length === 0 && !isLink) return null;
  return (
    <div role="group" aria-label="Groups" className="flex flex-wrap items-center gap-1.5">
      {groups.map(({ id, name }) => (
        <Chip key={id} pressed={id === group?.id} className="wrap-anywhere" onClick={() => show(id)}>
          {name}
        </Chip>
      ))}
      {group && (
        <Button variant="quiet" aria-haspopup="dialog" onClick={onEdit}>
          Edit group
        </Button>
      )}
      {isLink ? (
        <Button variant="primary" icon={Save} disabled={!members} onClick={saveLink}>
          Save this group
        </Button>
      ) : (
        <Chip pressed={!group} onClick={() => show(null)}>
          <Plus className="size-4" aria-hidden /> New group
        </Chip>
      )}
    </div>
  );
}

function Problems({ members, surplus, people, fragmentError, retry }: FriendsState) {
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
        <Notice kind="warning" title="These weeks are from different terms">
          {terms.join("; ")}. The free times may be wrong. Edit a friend to change their term.
        </Notice>
      )}
      {members?.map((member, at) => {
        const why = people?.[at];
        return (
          typeof why === "string" && (
            <Notice key={member.id} kind="error" title={`${labelOf(member)} is left out`} onRetry={retry}>
              {why}
            </Notice>
          )
        );
      })}
    </>
  );
}

const AddDialog = dynamic(async () => (await import("./form-dialogs")).AddDialog, { ssr: false });
const EditDialog = dynamic(async () => (await import("./form-dialogs")).EditDialog, { ssr: false });
const GroupDialog = dynamic(async () => (await import("./form-dialogs")).GroupDialog, { ssr: false });
const LinkDialog = dynamic(() => import("./link-dialog"), { ssr: false });

function FriendsPage() {
  const [state, { refs }] = [useComparison(), useLink()];
  const myLink = useSession((session) => session.mine.link);
  const [dialog, setDialog] = useState<"add" | "link" | "group" | Member | null>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const { group, change } = state;
  const members = state.members ?? [];
  const people = state.people?.filter((person) => typeof person === "object") ?? [];
  const lacksMe = myLink !== null && !group?.withMe && members.length < MAX_FRIENDS;
  const close = () => setDialog(null);
  const openAdd = () =>
    members.length < MAX_FRIENDS
      ? setDialog("add")
      : toast(`${MAX_FRIENDS} is the most. Remove one to add another.`);

  async function save(typed: Member, verb: string, addsMe = false): Promise<void> {
    const member = await settleMember(typed, refs);
    if (members.some((other) => other.id !== ME && isTwin(member, other)))
      throw new Error("They are already here. Give a name to add another.");
    change(`${verb} ${labelOf(member)}`, (now) => ({
      ...now,
      withMe: now.withMe || addsMe,
      members: upsert(now.members, member),
    }));
  }

  function remove(member: Member): void {
    addButton.current?.focus({ preventScroll: true });
    if (member.id === ME) change("Removed your week", (now) => ({ ...now, withMe: false }));
    else
      change(`Removed ${labelOf(member)}`, (now) => ({ ...now, members: withoutId(now.members, member.id) }));
  }

  function addMe(): void {
    addButton.current?.focus({ preventScroll: true });
    change("Added your week", (now) => ({ ...now, withMe: true }));
  }

  return (
    <div className="space-y-4">
      <PageHeader title="Friends">
        {members.length > 1 && (
          <Button icon={Link2} aria-haspopup="dialog" onClick={() => setDialog("link")}>
            Share
          </Button>
        )}
        <Button ref={addButton} icon={UserPlus} aria-haspopup="dialog" onClick={openAdd}>
          Add
        </Button>
      </PageHeader>
      <GroupBar {...state} onEdit={() => setDialog("group")} />
      <Problems {...state} />
      {people.length > 1 && <FreeTogether people={people} />}
      {members.length > 0 && <PeopleList {...state} members={members} onEdit={setDialog} onRemove={remove} />}
      {members.length > 0 && lacksMe && (
        <Button icon={UserRound} onClick={addMe}>
          Add my week
        </Button>
      )}
      {people.length > 1 ? (
        <Comparison people={people} />
      ) : members.length > 1 || (state.isLink && !state.members) ? (
        !state.people && <Loading label="Loading everyone's week…" />
      ) : (
        <EmptyState
          icon={Users}
          title={members.length > 0 ? "One more, and you can compare" : "When are you all free?"}
          text="Add friends by their batch or their link."
        >
          <Button variant="primary" icon={UserPlus} aria-haspopup="dialog" onClick={openAdd}>
            Add a friend
          </Button>
        </EmptyState>
      )}
      {dialog === "add" && (
        <AddDialog
          myLink={lacksMe && members.length < MAX_FRIENDS - 1 ? myLink : null}
          startsWithMe={members.length === 0}
          onAdd={(member, addsMe) => save(member, "Added", addsMe)}
          onClose={close}
        />
      )}
      {dialog === "link" && <LinkDialog members={members} onClose={close} />}
      {dialog === "group" && group && <GroupDialog {...state} group={group} onClose={close} />}
      {dialog && typeof dialog === "object" && (
        <EditDialog member={dialog} onSave={(member) => save(member, "Changed")} onClose={close} />
      )}
    </div>
  );
}

export function Friends() {
  return (
    <AfterArrival title="Friends">
      <FriendsPage />
    </AfterArrival>
  );
}
