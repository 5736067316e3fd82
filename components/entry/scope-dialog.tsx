import { CalendarDays, Repeat } from "lucide-react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { scopeQuestion, type Scope, type ScopeQuestion } from "./open-entry";

export default function ScopeDialog({ question: { title, answers, onAnswer } }: { question: ScopeQuestion }) {
  function answer(scope: Scope): void {
    scopeQuestion.set(null);
    onAnswer(scope);
  }
  return (
    <Dialog title={title} onClose={() => scopeQuestion.set(null)}>
      <div className="grid gap-2">
        <Button variant="primary" icon={CalendarDays} onClick={() => answer("date")}>
          {answers.date}
        </Button>
        <Button icon={Repeat} onClick={() => answer("weekly")}>
          {answers.weekly}
        </Button>
      </div>
    </Dialog>
  );
}
