// Events that change edits and dates together, as one step to undo. They load only with the pages that send them.
import { additionsOf, twinOf, withAddition, withoutAddition } from "@/lib/chat/additions";
import type { Addition, MyTerm, Own } from "@/lib/chat/additions";
import type { Bulletin } from "@/lib/chat/news";
import { logOf } from "@/lib/chat/news-log";
import { takeNews } from "@/lib/chat/take-news";
import { upsert } from "@/lib/common/lists";
import { countOf } from "@/lib/common/words";
import { NO_EDITS } from "@/lib/model/edits";
import type { Link } from "@/lib/model/link";
import type { Stored } from "@/lib/model/stored";
import { editsOf, ownDatesOf, termWorkOf } from "./changes";
import { withSchedule } from "./own-work";
import type { Change, Owner, SessionEvent, Turn } from "./session";
import { record, savedChange } from "./undo";

function ownOf(stored: Stored, owner: Owner, { term }: Link): Own {
  const dates = ownDatesOf(termWorkOf(stored, owner) ?? stored, term ?? "");
  return { edits: editsOf(stored, owner) ?? NO_EDITS, dates };
}

const changesOf = (owner: Owner, before: Own, after: Own): Change[] => [
  { kind: "edits", owner, before: before.edits, after: after.edits },
  { kind: "dates", owner, before: before.dates, after: after.dates },
];

/** The week that an event is for. */
export interface Target {
  owner: Owner;
  link: Link;
  term: MyTerm;
}

const eventFor = (target: Target, handle: (turn: Turn, owner: Owner, own: Own) => Turn): SessionEvent => ({
  type: "handled",
  handle(start) {
    const [turn, owner] = withSchedule(start, target.owner);
    return handle(turn, owner, ownOf(turn, owner, target.link));
  },
});

/** Each takes the place of its twin, so that a message that is pasted twice adds nothing twice. */
export function addEvent(target: Target, label: string, additions: readonly Addition[]): SessionEvent {
  function add(own: Own, addition: Addition): Own {
    const twin = twinOf(addition, additionsOf(own), target.term);
    if (twin?.kind === "task") return own;
    if (twin?.kind === "exam" && addition.kind === "exam") {
      const { end, room, note } = addition.exam;
      const known = { ...twin.exam, end: end ?? twin.exam.end, room: room ?? twin.exam.room };
      return withAddition(own, { kind: "exam", exam: { ...known, note: twin.exam.note ?? note } });
    }
    return withAddition(twin ? withoutAddition(own, twin) : own, addition);
  }
  return eventFor(target, (turn, owner, own) =>
    record(turn, label, changesOf(owner, own, additions.reduce(add, own))),
  );
}

export function takeEvent(target: Target, bulletin: Bulletin): SessionEvent {
  return eventFor(target, (turn, owner, own) => {
    const reader = { owner: owner.id ?? "", link: target.link, own, logs: turn.newsLogs };
    const taking = takeNews(bulletin, reader, target.term);
    const count = taking.fresh.length + taking.calledOff.length;
    const logged = savedChange(turn, { newsLogs: upsert(turn.newsLogs, taking.log) });
    if (count === 0) return turn;
    return record(turn, `Took ${countOf(count, "change")}`, [...changesOf(owner, own, taking.own), logged]);
  });
}

/** Notes that a link was opened, taken or not, so that no older one of its sender counts afterwards. */
export const openedEvent = (owner: string, { sender, at }: Bulletin): SessionEvent => ({
  type: "noted",
  change({ newsLogs }) {
    const log = logOf(newsLogs, owner, { sender, isMine: false });
    return at > log.at ? { newsLogs: upsert(newsLogs, { ...log, at }) } : {};
  },
});
