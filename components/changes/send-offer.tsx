import { idsToSend } from "@/components/entry/open-entry";
import { idOf, markOf } from "@/lib/chat/additions";
import { additionsForClass } from "@/lib/chat/send-news";
import { NO_EDITS } from "@/lib/model/edits";
import type { Change } from "@/lib/student/session/session";
import { currentToast } from "@/lib/student/tab/dispatch";
import { useSendable } from "./use-sendable";

const NO_DATES = { id: "", dates: null, exams: [] };

function marksIn(made: Change[], side: "before" | "after"): Map<string, string> {
  const additions = made.flatMap((change) =>
    additionsForClass({
      edits: change.kind === "edits" ? change[side] : NO_EDITS,
      dates: change.kind === "dates" ? change[side] : NO_DATES,
    }),
  );
  return new Map(additions.map((each) => [idOf(each), markOf(each)]));
}

/** The toast's button, where its change is news to the class: something to come, or the end of what was sent. */
export default function SendOffer({ made, className }: { made: Change[]; className: string }) {
  const { owner, sendable, log } = useSendable();
  const [before, after] = [marksIn(made, "before"), marksIn(made, "after")];
  const ids = sendable.map(idOf).filter((id) => before.get(id) !== after.get(id));
  const callsOff = log?.items.some(({ id }) => before.has(id) && !after.has(id));
  if (owner.kind !== "mine" || (ids.length === 0 && !callsOff)) return null;
  function open(): void {
    currentToast.set(null);
    idsToSend.set(ids);
  }
  return (
    <button type="button" aria-haspopup="dialog" className={className} onClick={open}>
      Send to my class
    </button>
  );
}
