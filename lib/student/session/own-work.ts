// What a student makes: edits, dates, exams, corrections and calendars. Each event names its owner.
import { upsert, withoutId } from "@/lib/common/lists";
import { replayList } from "@/lib/common/replay-list";
import { countOf } from "@/lib/common/words";
import { countEdits, joinEdits, NO_EDITS } from "@/lib/model/edits";
import { EMPTY_LINK } from "@/lib/model/link";
import type { OwnDates, Saved } from "@/lib/model/stored";
import { bySitting } from "@/lib/schedule/calendar/exams";
import { noticeKey } from "@/lib/schedule/calendar/merge-notices";
import { likelyOriginal } from "@/lib/schedule/calendar/own-dates";
import { ownExamKey } from "@/lib/schedule/calendar/own-exams";
import { sameText } from "@/lib/schedule/revisions/corrections";
import { editsOf, ownDatesOf, termWorkOf } from "./changes";
import { adoptShownWeek } from "./choices";
import { shownDraft, type Change, type EventOf, type Owner, type Turn } from "./session";
import { record, savedChange } from "./undo";

/** A batch that Back has led to may have no schedule yet. The first change to it makes one. */
export function withSchedule(turn: Turn, owner: Owner): [Turn, Owner] {
  if (owner.id !== null || shownDraft(turn)) return [turn, owner];
  const adopted = adoptShownWeek(turn);
  return adopted.visit.choice ? [turn, owner] : [adopted, { kind: "mine", id: adopted.mine.id }];
}

export function edit(start: Turn, event: Omit<EventOf<"edited">, "type">): Turn {
  const [turn, owner] = withSchedule(start, event.owner);
  const before = editsOf(turn, owner) ?? NO_EDITS;
  return record(turn, event.label, [{ kind: "edits", owner, before, after: event.change(before) }]);
}

export function bringAlong(before: Turn, { owner, edits }: EventOf<"broughtAlong">): Turn {
  const turn =
    owner.id === before.mine.id ? { ...before, mine: { ...before.mine, bringFrom: null } } : before;
  if (countEdits(edits) === 0) return turn;
  const label = `Brought ${countOf(countEdits(edits), "edit")} along`;
  return edit(turn, { owner, label, change: (now) => joinEdits(now, edits) });
}

export function changeDates(turn: Turn, { owner, label, terms }: EventOf<"changedDates">): Turn {
  const changes = terms.map((term): Change => {
    const before = ownDatesOf(termWorkOf(turn, owner) ?? turn, term.id);
    return {
      kind: "dates",
      owner,
      before,
      after: { ...before, ...("dates" in term && { over: undefined }), ...term },
    };
  });
  return record(turn, label, changes);
}

/** The exams, notices and tasks of both. Of two calendars, or two entries for one thing, the second's holds. */
export function joinOwnDates(first: OwnDates, second: OwnDates): OwnDates {
  return {
    ...(second.dates ? second : first),
    exams: replayList(first.exams, [], second.exams, ownExamKey).sort(bySitting),
    notices: replayList(first.notices ?? [], [], second.notices ?? [], noticeKey),
    tasks: (second.tasks ?? []).reduce(upsert, first.tasks ?? []),
  };
}

/** Version 1 stored a whole copy of the calendar. Notes which published one it was copied from, so that later changes arrive. */
export function linkToPublishedDates(turn: Turn, { term, published }: EventOf<"datesLoaded">): Turn {
  const own = ownDatesOf(turn, term);
  if (!own.dates || own.over !== "unknown") return turn;
  return { ...turn, dates: upsert(turn.dates, { ...own, over: likelyOriginal(own.dates, published) }) };
}

/** The change that adds or takes back these corrections. */
export function correction(
  turn: Turn,
  { owner, place, add = [], remove = [] }: Omit<EventOf<"corrected">, "type" | "label">,
): Change {
  const own = termWorkOf(turn, owner)?.corrections[place] ?? [];
  const before = own.filter((old) => [...add, ...remove].some((other) => sameText(old, other)));
  return { kind: "corrections", owner, place, before, after: add };
}

/** Dropped sheets belong to the device, and serve my schedules and friends' links alike. */
export function swapSheets(turn: Turn, { label, out, added, goTo, moved }: EventOf<"swappedSheets">): Turn {
  const isMyAddress = !shownDraft(turn) || goTo?.keepsWeekOf?.kind === "draft";
  const link = isMyAddress ? turn.address.link : (turn.mine.link ?? EMPTY_LINK);
  const before = { sheets: out, goTo: goTo && { link, keepsWeekOf: goTo.keepsWeekOf } };
  const swap: Change = { kind: "sheets", before, after: { sheets: added, goTo } };
  if (!moved) return record(turn, label, [swap]);
  const there = turn.corrections[moved.to] ?? [];
  const add = turn.corrections[moved.from]?.filter((old) => !there.some((own) => sameText(old, own)));
  return record(turn, label, [
    correction(turn, { owner: { kind: "mine", id: null }, place: moved.to, add }),
    swap,
  ]);
}

export function changeLists(turn: Turn, { label, add = [], remove = [] }: EventOf<"changedLists">): Turn {
  const kept = turn.lists.filter((old) => !remove.some(({ id }) => id === old.id));
  return record(turn, label, [savedChange(turn, { lists: add.reduce(upsert, kept) })]);
}

export function changeGroup(turn: Turn, { label, id, change }: EventOf<"changedGroup">): Turn {
  const group = change(turn.groups.find((each) => each.id === id) ?? null);
  const groups = group ? upsert(turn.groups, group) : withoutId(turn.groups, id);
  return record(turn, label, [savedChange(turn, { groups })]);
}

export function keepCalendar(start: Turn, event: EventOf<"synced">): Turn {
  const [turn, owner] = withSchedule(start, event.owner);
  const { calendarId: id, scope } = event;
  return { ...turn, calendars: [...withoutId(turn.calendars, id), { id, owner: owner.id, scope }] };
}

/** The ids of this owner's calendars, the latest first, and of those from before calendars had owners. */
export function calendarsOf(
  { calendars }: Saved,
  owner: Owner,
  { term, scope }: { term: string; scope: string },
): { own: string[]; unclaimed: string[] } {
  const idsOf = (who: string | null, where: string) =>
    calendars.flatMap((each) => (each.owner === who && each.scope === where ? [each.id] : [])).reverse();
  return {
    own: owner.id === null ? [] : idsOf(owner.id, scope),
    unclaimed: owner.kind === "mine" ? idsOf(null, term) : [],
  };
}
