import type { CustomEvent, Entry, PlacedEntry } from "@/lib/model/entry";
import { bySlot, DAYS } from "@/lib/model/time";
import type { WeekClass } from "@/lib/model/week";
import { favouriteColor } from "./subject-colors";

export function keyOfClass(item: WeekClass): string {
  return item.uid ?? item.id;
}

export function entryOfClass(item: WeekClass): Entry {
  return {
    key: keyOfClass(item),
    revision: item.revision ?? 0,
    name: item.subject,
    type: item.type,
    start: item.start,
    end: item.end,
    repeat: { kind: "weekly", days: [item.day] },
    room: item.room,
    teachers: item.teacherNames,
    color: favouriteColor(item),
    note: "",
    ...(item.remark && { remark: item.remark }),
    origin: item,
    edited: false,
    undecided: item.undecided,
  };
}

export function entryOfEvent({ id, ...event }: CustomEvent): Entry {
  return {
    ...event,
    key: id,
    revision: 0,
    type: "C",
    teachers: [],
    origin: null,
    edited: false,
    undecided: null,
  };
}

/** What happens every week, whatever the date: one-off and monthly events are left out. */
export function usualWeek(entries: readonly Entry[]): PlacedEntry[] {
  return entries
    .flatMap((entry) => {
      const { repeat } = entry;
      const days = repeat.kind === "weekly" ? repeat.days : repeat.kind === "daily" ? DAYS : [];
      return days.map((day) => ({ ...entry, day }));
    })
    .sort(bySlot);
}
