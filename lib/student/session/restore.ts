// Adding what comes from a backup or from the older app to what is here.
import { upsert } from "@/lib/common/lists";
import type { Saved } from "@/lib/model/stored";
import { mergeCorrections } from "@/lib/schedule/revisions/corrections";
import type { EventOf } from "./events";
import { joinOwnDates } from "./own-work";
import { addConfig, findSchedule, holdsSame, isNamedAfter, putAway, takeUp } from "./schedules";
import { say, type Turn } from "./session";
import { switchTo } from "./switching";

const RESTORED = "Restored the backup";

export function restoreBackup(start: Turn, backup: Saved): Turn {
  let turn = start;
  /** From the ids in the backup to those here. */
  const ids = new Map<string | null, string>();
  const freeId = (id: string) => (findSchedule(turn, id) ? `${turn.freshId}-${ids.size}` : id);

  for (const config of backup.configs) {
    const twin = turn.configs.find((own) => isNamedAfter(own, config.name) && holdsSame(own, config));
    const id = twin?.id ?? freeId(config.id);
    if (!twin) turn = addConfig(turn, { ...config, id });
    ids.set(config.id, id);
  }

  const theirs = { ...backup.mine, base: backup.week.base };
  const twin = [
    ids.get(theirs.id) ?? turn.mine.id,
    ...turn.configs.filter(({ automatic }) => automatic).map(({ id }) => id),
  ]
    .flatMap((id) => findSchedule(turn, id) ?? [])
    .find((own) => holdsSame(own, theirs));
  const next = twin ?? { ...theirs, id: freeId(theirs.id) };
  ids.set(theirs.id, next.id);

  const { calendars, corrections, dates, lists } = turn;
  const merged = Object.entries(backup.corrections).map(
    ([place, list]) => [place, mergeCorrections(list, corrections[place] ?? [])] as const,
  );
  turn = {
    ...turn,
    dates: dates.reduce((all, here) => {
      const saved = all.find(({ id }) => id === here.id);
      return upsert(all, saved ? joinOwnDates(saved, here) : here);
    }, backup.dates),
    lists: lists.reduce(upsert, backup.lists),
    groups: turn.groups.reduce(upsert, backup.groups),
    corrections: { ...corrections, ...Object.fromEntries(merged) },
    calendars: calendars.reduce(
      upsert,
      backup.calendars.map((each) => ({ ...each, owner: ids.get(each.owner) ?? each.owner })),
    ),
  };
  return next.link ? switchTo(turn, RESTORED, next) : say(turn, RESTORED);
}

/** It comes before the address is read, so the older app's week is mine by the time that a link is opened. */
export function importOlderApp(start: Turn, { configs, week }: EventOf<"importedOlderApp">): Turn {
  const hasSchedule = start.mine.link !== null;
  const all = week && hasSchedule ? [...configs, { ...week, name: "From the older app" }] : configs;
  const turn = all.reduce(
    (so, config, at) => addConfig(so, { ...config, id: `${start.freshId}-${at}`, automatic: false }),
    start,
  );
  return week && !hasSchedule ? takeUp(putAway(turn)[0], { ...week, id: turn.freshId }) : turn;
}
