import { CalendarDays, Repeat } from "lucide-react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { useNow } from "@/context/user-context";
import { formatDate } from "@/lib/model/date";
import { scopeQuestion, type Scope, type ScopeQuestion } from "./open-entry";
import { describeFrom } from "./use-move";

export default function ScopeDialog({
  question: { title, date, from, onAnswer },
}: {
  question: ScopeQuestion;
}) {
  const today = useNow().date;
  function answer(scope: Scope): void {
    scopeQuestion.set(null);
    onAnswer(scope);
  }
  return (
    <Dialog title={title} onClose={() => scopeQuestion.set(null)}>
      <div className="grid gap-2">
        <Button variant="primary" icon={CalendarDays} onClick={() => answer("date")}>
          Only the class of {formatDate(date, "weekday")}
        </Button>
        <Button icon={Repeat} onClick={() => answer("weekly")}>
          Every week
        </Button>
        {from && (
          <>
            <p className="text-muted text-center text-sm">
              {describeFrom(from, today)} on. Past classes don&apos;t change.
            </p>
            <Button variant="quiet" onClick={() => answer("term")}>
              The whole term, to correct a mistake
            </Button>
          </>
        )}
      </div>
    </Dialog>
  );
}
