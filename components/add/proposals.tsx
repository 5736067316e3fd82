import { Check, X } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type SubmitEvent } from "react";
import { flushSync } from "react-dom";
import { Button, IconButton } from "@/components/ui/button";
import { useMyTerm } from "@/context/use-my-term";
import { useLink, useNow, useSettings } from "@/context/user-context";
import { describeAddition, type MyTerm } from "@/lib/chat/additions";
import { additionOf, clashesOf, dueDateOf, filled, questionsOf, type Proposal } from "@/lib/chat/proposal";
import { newId } from "@/lib/common/hash";
import { countOf } from "@/lib/common/words";
import { formatDate } from "@/lib/model/date";
import type { Color } from "@/lib/model/entry";
import { farFromTerm } from "@/lib/schedule/calendar/check-dates";
import { whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import { addEvent } from "@/lib/student/session/additions";
import { dispatch } from "@/lib/student/tab/dispatch";
import { ProposalFields } from "./proposal-fields";

export const KINDS: Record<Proposal["kind"], { name: string; color: Color }> = {
  cancel: { name: "Cancelled class", color: "rose" },
  move: { name: "New time or room", color: "sky" },
  extra: { name: "Extra class", color: "lime" },
  exam: { name: "Exam", color: "amber" },
  holiday: { name: "Holiday", color: "teal" },
  follows: { name: "Another day's timetable", color: "teal" },
  task: { name: "Task", color: "violet" },
};

const isWhole = (proposal: Proposal) => Object.keys(questionsOf(proposal)).length === 0;

function warningsOf(proposal: Proposal, all: Proposal[], term: MyTerm, today: string): string[] {
  if (!isWhole(proposal)) return [];
  const date = proposal.kind === "task" ? dueDateOf(proposal, term) : proposal.until || filled(proposal).date;
  if (!date) return [];
  const clashes = clashesOf(proposal, all, term).map(({ name }) => name);
  const closed = ["move", "extra", "follows"].includes(proposal.kind) && whyNoClasses(term.dates, date);
  return [
    clashes.length > 0 && `Clashes with ${clashes.join(", ")}`,
    closed && `No classes that day: ${closed}`,
    farFromTerm(date, term.dates, "") ?? (date < today && `${formatDate(date, "weekday")} is over`),
  ].filter((warning) => typeof warning === "string");
}

interface CardProps {
  proposal: Proposal;
  warnings: string[];
  term: MyTerm;
  /** Until then, a form that the student is filling in by hand asks nothing. */
  tried: boolean;
  set: (change: Partial<Proposal>) => void;
  onRemove: () => void;
}

/** What it will do comes first. Its form is folded where it is one of several, and asks nothing. */
function ProposalCard({
  proposal,
  warnings,
  term,
  tried,
  set,
  onRemove,
  isAlone,
}: CardProps & { isAlone: boolean }) {
  const { clock } = useSettings();
  const { name, color } = KINDS[proposal.kind];
  const described = isWhole(proposal) && describeAddition(additionOf(proposal, term, ""), term, clock);
  const [isOpen, setOpen] = useState(!described || (isAlone && proposal.kind !== "cancel"));
  return (
    <li data-color={color} className="bg-tint border-tone/25 @container space-y-2 rounded-2xl border p-3.5">
      <div className="flex gap-2">
        <div className="min-w-0 flex-1 wrap-anywhere">
          <h2 className="leading-snug font-bold">{described ? described.title : name}</h2>{" "}
          {described && <p className="text-tone leading-snug font-extrabold">{described.detail}</p>}{" "}
          {!described && proposal.said && <q className="text-muted text-sm">{proposal.said}</q>}
          {warnings.map((warning) => (
            <p key={warning} role="status" className="text-danger mt-1 text-sm font-semibold">
              {warning}
            </p>
          ))}
        </div>
        <IconButton icon={X} label="Leave this out" className="-m-2" onClick={onRemove} />
      </div>
      {isOpen ? (
        <ProposalFields
          proposal={proposal}
          questions={tried || proposal.said ? questionsOf(proposal) : {}}
          term={term}
          set={set}
        />
      ) : (
        <button
          type="button"
          className="min-h-6 text-sm font-semibold underline"
          onClick={() => setOpen(true)}
        >
          Change this
        </button>
      )}
    </li>
  );
}

/** One form for each proposal, and the one button that adds them all. */
export function Proposals({ initial }: { initial: Proposal[] }) {
  const [target, router, { href }, today] = [useMyTerm(), useRouter(), useLink(), useNow().date];
  const { term } = target;
  const [rows, setRows] = useState(() => initial.map((proposal) => ({ id: newId(), proposal })));
  const [tried, setTried] = useState(false);
  const [isAdded, setAdded] = useState(false);
  const all = rows.map(({ proposal }) => proposal);

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    flushSync(() => setTried(true));
    if (!all.every(isWhole)) return event.currentTarget.querySelector<HTMLElement>("[aria-invalid]")?.focus();
    const additions = rows.map(({ id, proposal }) => additionOf(proposal, term, id));
    const label = all[1]
      ? `Made ${countOf(all.length, "change")}`
      : `Saved: ${KINDS[all[0]!.kind].name.toLowerCase()}`;
    setAdded(true);
    dispatch(addEvent(target, label, additions));
    router.push(href(all.every(({ kind }) => kind === "exam" || kind === "task") ? "/exams" : "/"));
  }

  if (rows.length === 0 || isAdded) return null;
  return (
    <form noValidate onSubmit={submit} className="space-y-2">
      <ul className="space-y-2">
        {rows.map(({ id, proposal }) => (
          <ProposalCard
            key={id}
            proposal={proposal}
            warnings={warningsOf(proposal, all, term, today)}
            term={term}
            tried={tried}
            isAlone={initial.length === 1}
            set={(change) =>
              setRows(rows.map((row) => (row.id === id ? { id, proposal: { ...proposal, ...change } } : row)))
            }
            onRemove={() => setRows(rows.filter((row) => row.id !== id))}
          />
        ))}
      </ul>
      <div className="bg-ground sticky bottom-[calc(56px+env(safe-area-inset-bottom))] py-2 md:bottom-0">
        <Button type="submit" variant="primary" icon={Check} className="w-full">
          {all[2] ? `Add all ${all.length} to my week` : all[1] ? "Add both to my week" : "Add to my week"}
        </Button>
      </div>
    </form>
  );
}
