"use client";

import { Link2, UserPlus, Users } from "lucide-react";
import dynamic from "next/dynamic";
import { useRef, useState } from "react";
import { AfterArrival } from "@/components/schedule/after-arrival";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Loading } from "@/components/ui/loading";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { countOf, messageOf } from "@/lib/common/words";
import { labelOf } from "@/lib/friends/person";
import { MAX_FRIENDS, type Friend } from "@/lib/share/comparison";
import { toast } from "@/lib/tab/toast";
import { Comparison } from "./comparison";
import { PeopleList } from "./people-list";
import { useComparison, type FriendsState } from "./use-comparison";

const AddDialog = dynamic(() => import("./add-dialog"), { ssr: false });
const LinkDialog = dynamic(() => import("./link-dialog"), { ssr: false });

function Problems({ friends, surplus, loaded, retry }: FriendsState) {
  return (
    <>
      {surplus > 0 && (
        <Notice kind="warning" title={`This link has ${countOf(surplus, "schedule")} too many`}>
          The first {MAX_FRIENDS} are compared.
        </Notice>
      )}
      {loaded?.fragmentError && <Notice kind="error" title={loaded.fragmentError} />}
      {friends.map((friend, at) => {
        const why = loaded?.people[at];
        return (
          typeof why === "string" && (
            <Notice
              key={at}
              kind="error"
              title={`${labelOf(friend)} is not in the comparison`}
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

function FriendsPage() {
  const state = useComparison();
  const { friends, loaded } = state;
  const [dialog, setDialog] = useState<"add" | "link" | null>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const people = loaded?.people.filter((person) => typeof person === "object") ?? [];
  const close = () => setDialog(null);
  const openAdd = () =>
    friends.length < MAX_FRIENDS
      ? setDialog("add")
      : toast(`${MAX_FRIENDS} is the most. Remove one to add another.`);

  function remove(friend: Friend): void {
    addButton.current?.focus({ preventScroll: true });
    state.remove(friend).then(
      () => toast(`Removed ${labelOf(friend)}`),
      (error: unknown) => toast(messageOf(error)),
    );
  }

  return (
    <div className="space-y-4">
      <PageHeader title="Friends">
        {friends.length > 1 && (
          <Button icon={Link2} aria-haspopup="dialog" onClick={() => setDialog("link")}>
            Share
          </Button>
        )}
        <Button ref={addButton} icon={UserPlus} aria-haspopup="dialog" onClick={openAdd}>
          Add
        </Button>
      </PageHeader>
      {friends.length > 0 && <PeopleList friends={friends} people={loaded?.people ?? []} onRemove={remove} />}
      <Problems {...state} />
      {people.length > 1 ? (
        <Comparison people={people} />
      ) : friends.length > 1 ? (
        !loaded && <Loading label="Loading everyone's week…" />
      ) : (
        <EmptyState
          icon={Users}
          title={friends.length > 0 ? "One more, and you can compare" : "Find the hours you share"}
          text={`Add up to ${MAX_FRIENDS} schedules: by batch, from those you saved, or from a link. Your own stays as it is.`}
        >
          <Button variant="primary" icon={UserPlus} aria-haspopup="dialog" onClick={openAdd}>
            Add a friend
          </Button>
        </EmptyState>
      )}
      {dialog === "add" && <AddDialog friends={friends} onAdd={state.add} onClose={close} />}
      {dialog === "link" && <LinkDialog path={state.path} onClose={close} />}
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
