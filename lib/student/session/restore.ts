// Adds what comes from a backup or from the older app to what is here. It loads only when one is met.
import { joinAttendance } from "@/lib/attendance/register";
import { ownedBy } from "@/lib/chat/news-log";
import { upsert } from "@/lib/common/lists";
import type { Backup, NewConfig, Settings } from "@/lib/model/stored";
import { mergeCorrections } from "@/lib/schedule/revisions/corrections";
import { ownDatesOf } from "./changes";
import { joinOwnDates } from "./own-work";
import { addConfig, findSchedule, holdsSame, isNamedAfter, putAway, takeUp } from "./schedules";
import type { Change, SessionEvent, Turn } from "./session";
import { addTermWork, switchTo } from "./switching";
import { record, savedChange } from "./undo";

const RESTORED = "Restored the backup";

const joinSettings = (saved: Settings, here: Settings): Settings => ({
  ...saved,
  ...(here.leftOut && { leftOut: { ...saved.leftOut, ...here.leftOut } }),
  ...(here.attendance && { attendance: true }),
  dismissed: [...new Set([...here.dismissed, ...saved.dismissed])],
});

/** All but the schedules. Where the backup and this browser both have a thing, this browser's holds. */
function addOtherParts(turn: Turn, { saved, sheets }: Backup, idHere: Map<string | null, string>): Change[] {
  const calendars = saved.calendars.map((each) => ({ ...each, owner: idHere.get(each.owner) ?? each.owner }));
  const logs = saved.newsLogs.map((log) => ownedBy(log, idHere.get(log.owner) ?? log.owner));
  const corrections = Object.entries(saved.corrections).map(([place, list]) => [
    place,
    mergeCorrections(list, turn.corrections[place] ?? []),
  ]);
  const changes = [
    ...addTermWork(turn, {
      dates: saved.dates.map((own) => joinOwnDates(own, ownDatesOf(turn, own.id))),
      corrections: Object.fromEntries(corrections),
    }),
    savedChange(turn, {
      lists: turn.lists.reduce(upsert, saved.lists),
      groups: turn.groups.reduce(upsert, saved.groups),
      calendars: turn.calendars.reduce(upsert, calendars),
      newsLogs: turn.newsLogs.reduce(upsert, logs),
      attendance: joinAttendance(saved.attendance, turn.attendance),
      settings: joinSettings(saved.settings, turn.settings),
    }),
  ];
  if (sheets.added.length === 0) return changes;
  return [{ kind: "sheets", before: { sheets: sheets.out }, after: { sheets: sheets.added } }, ...changes];
}

function restoreBackup(start: Turn, backup: Backup): Turn {
  let turn = start;
  /** From the ids of the backup's schedules to those that they have here. */
  const idHere = new Map<string | null, string>();
  const freeId = (id: string) => (findSchedule(turn, id) ? `${turn.freshId}-${idHere.size}` : id);

  for (const config of backup.saved.configs) {
    const twin = turn.configs.find((own) => isNamedAfter(own, config.name) && holdsSame(own, config));
    const id = twin?.id ?? freeId(config.id);
    if (!twin) turn = addConfig(turn, { ...config, id });
    idHere.set(config.id, id);
  }

  const theirs = { ...backup.saved.mine, base: backup.saved.week.base };
  const twin = [
    idHere.get(theirs.id) ?? turn.mine.id,
    ...turn.configs.filter(({ automatic }) => automatic).map(({ id }) => id),
  ]
    .flatMap((id) => findSchedule(turn, id) ?? [])
    .find((own) => holdsSame(own, theirs));
  const next = twin ?? { ...theirs, id: freeId(theirs.id) };
  idHere.set(theirs.id, next.id);

  const added = turn.configs.flatMap((after, at): Change[] =>
    at < start.configs.length ? [] : [{ kind: "config", before: null, after, at }],
  );
  const changes = [...addOtherParts(start, backup, idHere), ...added];
  return next.link ? switchTo(start, RESTORED, next, changes) : record(start, RESTORED, changes);
}

/** Restoring is one step to undo. */
export const restoreEvent = (backup: Backup): SessionEvent => ({
  type: "handled",
  handle: (turn) => restoreBackup(turn, backup),
});

/** It comes before the address is read, so the older app's week is mine by the time that a link is opened. */
export function olderAppEvent(configs: NewConfig[], week: Omit<NewConfig, "name"> | null): SessionEvent {
  function handle(start: Turn): Turn {
    const hasSchedule = start.mine.link !== null;
    const all = week && hasSchedule ? [...configs, { ...week, name: "From the older app" }] : configs;
    const turn = all.reduce(
      (so, config, at) => addConfig(so, { ...config, id: `${start.freshId}-${at}`, automatic: false }),
      start,
    );
    return week && !hasSchedule ? takeUp(putAway(turn)[0], { ...week, id: turn.freshId }) : turn;
  }
  return { type: "handled", handle };
}
