import { useState, type SubmitEvent } from "react";
import { ProposalFields } from "@/components/add/proposal-fields";
import { Button } from "@/components/ui/button";
import { Dialog, SaveOrCancel } from "@/components/ui/dialog";
import { useMyTerm } from "@/context/use-my-term";
import { additionOf, questionsOf, type Proposal } from "@/lib/chat/proposal";
import type { Task } from "@/lib/model/dates";
import { namingClassOf } from "@/lib/schedule/calendar/tasks";
import { kindsOfClass } from "@/lib/schedule/edits/editor-values";
import { useTasks } from "./use-tasks";

export default function TaskDialog({ task, onClose }: { task: Task; onClose: () => void }) {
  const [{ term }, { save, remove }] = [useMyTerm(), useTasks()];
  const { id, title, date, next, done } = task;
  const [proposal, setProposal] = useState((): Proposal => {
    const like = namingClassOf(task, kindsOfClass(term.entries));
    return { kind: "task", like, text: title, date, next };
  });
  const questions = questionsOf(proposal);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const addition = Object.keys(questions).length === 0 && additionOf(proposal, term, id);
    if (!addition || addition.kind !== "task") return;
    save({ ...addition.task, done });
    onClose();
  }

  return (
    <Dialog title="Change this task" onClose={onClose}>
      <form noValidate onSubmit={submit} className="@container space-y-4">
        <ProposalFields
          proposal={proposal}
          questions={questions}
          term={term}
          set={(change) => setProposal({ ...proposal, ...change })}
        />
        <SaveOrCancel onCancel={onClose}>
          <Button variant="danger" onClick={() => remove(task)}>
            Remove
          </Button>
        </SaveOrCancel>
      </form>
    </Dialog>
  );
}
