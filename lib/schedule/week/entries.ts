import { hashText } from "@/lib/common/hash";
import { COLORS, type Color, type CustomEvent, type Entry, type PlacedEntry } from "@/lib/model/entry";
import { bySlot, DAYS } from "@/lib/model/time";
import type { WeekClass } from "@/lib/model/week";
import { abbreviate, shorten, subjectKey } from "./short-names";

/** Events are rose and exams sky, so subjects take these last. */
const SPARE: Color[] = ["rose", "sky"];
const USUAL = COLORS.filter((color) => !SPARE.includes(color));

type OfSubject = Pick<WeekClass, "subjectId" | "subject">;

/** Every colour, in the order in which a subject would have them. */
function wishesOf(item: OfSubject): Color[] {
  const first = parseInt(hashText(subjectKey(item)).slice(-4), 32) % USUAL.length;
  return [...USUAL.slice(first), ...USUAL.slice(0, first), ...SPARE];
}

/** A subject's colour where no other has taken it. */
export const favouriteColor = (item: OfSubject): Color => wishesOf(item)[0]!;

/**
 * One colour for each subject of a week, and no colour twice while another is free. Core subjects choose first, so
 * that picking an elective changes none of theirs.
 */
export function subjectColors(week: readonly WeekClass[]): (item: OfSubject) => Color {
  const colors = new Map<string, Color>();
  const inTurn = [...week].sort(
    (a, b) => +a.elective - +b.elective || (subjectKey(a) < subjectKey(b) ? -1 : 1),
  );
  for (const item of inTurn) {
    if (colors.has(subjectKey(item))) continue;
    const taken = [...colors.values()];
    colors.set(
      subjectKey(item),
      wishesOf(item).find((color) => !taken.includes(color)) ?? favouriteColor(item),
    );
  }
  return (item) => colors.get(subjectKey(item)) ?? favouriteColor(item);
}

export function keyOfClass(item: WeekClass): string {
  return item.uid ?? item.id;
}

/** The class by itself. `applyEdits` gives it the colour and the short name that it has in a week. */
export function entryOfClass(item: WeekClass): Entry {
  const { remark, firstDate, lastDate, weeks } = item;
  return {
    key: keyOfClass(item),
    revision: item.revision ?? 0,
    name: item.subject,
    shortName: abbreviate(item.subject),
    type: item.type,
    start: item.start,
    end: item.end,
    repeat: { kind: "weekly", days: [item.day] },
    room: item.room,
    teachers: item.teacherNames,
    color: favouriteColor(item),
    note: "",
    remark,
    firstDate,
    lastDate,
    weeks,
    origin: item,
    edited: false,
    undecided: item.undecided,
  };
}

export function entryOfEvent({ id, ...event }: CustomEvent): Entry {
  return {
    ...event,
    key: id,
    shortName: shorten(event.name),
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
