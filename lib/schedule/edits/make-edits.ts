// Weekly edits and events. Each function takes `from`, the date from which the change holds. Without one it holds
// for the whole term, which is for correcting a mistake.
import { newId } from "@/lib/common/hash";
import { omit, upsert, withoutId } from "@/lib/common/lists";
import type { TermDates } from "@/lib/model/dates";
import {
  datedId,
  type ClassEdit,
  type Edits,
  type GivenName,
  type LaterEdit,
  type WeeklyChanges,
} from "@/lib/model/edits";
import { FIELD_NAMES, type CustomEvent, type Repeat } from "@/lib/model/entry";
import { LAST_MINUTE, lengthOf, toMinutes, toTime, type Day, type Slot } from "@/lib/model/time";
import type { WeekClass } from "@/lib/model/week";
import { addDays, startOfWeek } from "@/lib/model/date";
import { knownDates } from "@/lib/schedule/calendar/term-dates";
import { favouriteColor, keyOfClass } from "@/lib/schedule/week/entries";
import { subjectNames } from "@/lib/schedule/week/short-names";
import { changesNothing, classOfEdit, editOn, entriesBeforeEdit, refOf } from "./apply-edits";

/**
 * Today, or the date of the class that was `tapped` if that is earlier this week: editing Monday's card on Thursday
 * must change that card. Before the term's classes there is no past to keep, and after them an edit can only be a
 * correction.
 */
export function editsHoldFrom(
  termDates: TermDates | null,
  today: string,
  tapped?: string | null,
): string | undefined {
  const dates = knownDates(termDates);
  if (dates && (today <= dates.firstDay || today > dates.lastDay)) return undefined;
  return tapped && startOfWeek(today) <= tapped && tapped < today ? tapped : today;
}

/** The fields of `wanted` that `usual` does not have anyway. */
export function changedFields<Changes extends WeeklyChanges>(
  wanted: Changes,
  usual: WeeklyChanges,
): Partial<Changes> {
  const isSame = (field: string) =>
    wanted[field as keyof Changes] === (usual as Changes)[field as keyof Changes];
  // Start and end are kept as a pair, or a revision of one could put it past the other.
  const isUsual = (field: string) =>
    /^(start|end)$/.test(field) ? isSame("start") && isSame("end") : isSame(field);
  return omit(wanted, Object.keys(wanted).filter(isUsual));
}

export interface ClassChange {
  fields?: WeeklyChanges;
  deleted?: boolean;
  /** Every field is again as the sheet has it. */
  reset?: boolean;
}

/** `onSheet` is the class with no edit. */
function changeEdit(edit: ClassEdit, onSheet: WeeklyChanges, change: ClassChange, from?: string): ClassEdit {
  const { start, end } = { ...onSheet, ...editOn(edit).changes };
  const fields = { ...((change.fields?.start ?? change.fields?.end) && { start, end }), ...change.fields };
  const touched = change.reset ? [...FIELD_NAMES, "day"] : Object.keys(fields);
  const current = editOn(edit, from ?? "");
  const changes = { ...omit(current.changes, touched), ...changedFields(fields, onSheet) };
  const deleted = change.deleted ?? current.deleted;

  // What was set from a later date must give way, or it would hide this change.
  const later = Object.entries(edit.later ?? {}).map(([date, step]): [string, LaterEdit] => {
    if (date < (from ?? "")) return [date, step];
    const restored = step.restored?.filter((field) => !touched.includes(field));
    const stillDeleted = change.deleted === undefined ? step.deleted : undefined;
    return [date, { changes: omit(step.changes, touched), restored, deleted: stillDeleted }];
  });
  if (from) {
    const before = editOn(edit, addDays(from, -1));
    const restored = Object.keys(omit(before.changes, Object.keys(changes)));
    const newlyDeleted = deleted === before.deleted ? undefined : deleted;
    later.push([from, { changes: changedFields(changes, before.changes), restored, deleted: newlyDeleted }]);
  }
  const steps = [...new Map(later)].flatMap(([date, { changes, restored, deleted }]) => {
    const rest = { ...(restored?.[0] && { restored }), ...(deleted !== undefined && { deleted }) };
    return Object.keys({ ...changes, ...rest }).length > 0 ? [[date, { changes, ...rest }] as const] : [];
  });
  return {
    ...editOn(edit, ""),
    ...(!from && { changes, deleted }),
    ...(steps[0] && { later: Object.fromEntries(steps) }),
  };
}

/** A class that is as the sheet has it on every date keeps no edit. */
function saveEdit(edits: Edits, edit: ClassEdit): Edits {
  const isEmpty = changesNothing(edit) && !edit.later;
  return { ...edits, classes: isEmpty ? withoutId(edits.classes, edit.id) : upsert(edits.classes, edit) };
}

export function changeClass(
  edits: Edits,
  week: readonly WeekClass[],
  item: WeekClass,
  change: ClassChange,
  from?: string,
): Edits {
  const earlier = edits.classes.find((edit) => classOfEdit(edit, week) === item);
  const edit = { id: newId(), changes: {}, deleted: false, ...earlier, ...refOf(item, week) };
  const onSheet = { ...entriesBeforeEdit(week, edits)(item), day: item.day };
  return saveEdit(edits, changeEdit(edit, onSheet, change, from));
}

/** Ends an edit whose class has gone from the week. */
export function discardEdit(edits: Edits, id: string, from?: string): Edits {
  const edit = edits.classes.find((each) => each.id === id);
  return edit ? saveEdit(edits, changeEdit(edit, {}, { reset: true, deleted: false }, from)) : edits;
}

/** Keeps an edit whose class has gone as a weekly event of the student's own. */
export function recoverEdit(edits: Edits, { id, was, changes }: ClassEdit, from?: string): Edits {
  const { day, ...fields } = { ...was, name: was.subject, note: "", color: favouriteColor(was), ...changes };
  const repeat: Repeat = { kind: "weekly", days: [day] };
  return saveEvent(discardEdit(edits, id, from), { ...fields, id, repeat }, from);
}

/**
 * The event's days before `from` stay, as an event of their own. One that was added this week goes whole, so that
 * mending its name leaves no misspelt twin on Monday.
 */
export function removeEvent(edits: Edits, id: string, from?: string): Edits {
  const event = edits.events.find((each) => each.id === id);
  const others = withoutId(edits.events, id);
  const earlier = others.filter((each) => each.id.startsWith(datedId(id, "")));
  if (!from) return { ...edits, events: others.filter((each) => !earlier.includes(each)) };
  const hasPast = (event?.since ?? "") < (earlier[0] ? from : startOfWeek(from));
  if (!event || event.until || event.repeat.kind === "once" || !hasPast) return { ...edits, events: others };
  return { ...edits, events: [...others, { ...event, id: datedId(id, from), until: addDays(from, -1) }] };
}

/** A new event that repeats begins with the week of `from`, so that the week on screen has it. */
export function saveEvent(edits: Edits, { since, until, ...event }: CustomEvent, from?: string): Edits {
  const old = edits.events.find(({ id }) => id === event.id);
  if (old?.until) return { ...edits, events: upsert(edits.events, { ...old, ...event }) };
  const { events } = removeEvent(edits, event.id, from);
  const hasPast = from && events.some(({ id }) => id.startsWith(datedId(event.id, "")));
  const begins = from && event.repeat.kind !== "once" && { since: hasPast ? from : startOfWeek(from) };
  return { ...edits, events: [...events, { ...event, ...begins }] };
}

/** For a subject that no document names. */
export function nameSubject(edits: Edits, id: string, name: string): Edits {
  return {
    ...edits,
    names: upsert(edits.names, { ...edits.names.find((each) => each.id === id), id, name }),
  };
}

/** For all the subject's classes, so a name that one of them was given alone goes. What is empty follows the timetable. */
export function renameSubject(
  edits: Edits,
  week: readonly WeekClass[],
  { id, name, shortName }: GivenName,
): Edits {
  const given = { id, ...(name && { name, always: true }), ...(shortName && { shortName }) };
  const names = name || shortName ? upsert(edits.names, given) : withoutId(edits.names, id);
  const fields = { name };
  const nameOf = subjectNames(week);
  const isOfSubject = (item?: WeekClass) => item && nameOf(item).id === id;
  return edits.classes
    .filter((edit) => name && isOfSubject(classOfEdit(edit, week)))
    .reduce<Edits>((so, edit) => saveEdit(so, changeEdit(edit, fields, { fields })), { ...edits, names });
}

/** The student's answer to "Is this week odd or even?", given on `today`. */
export function sayWeekIs(edits: Edits, weeks: "odd" | "even", today: string): Edits {
  return { ...edits, oddWeek: addDays(startOfWeek(today), weeks === "odd" ? 0 : 7) };
}

export interface Destination {
  day: Day;
  date: string;
  start: string;
}

function movedRepeat(repeat: Repeat, leaves: Day, to: Destination): Repeat {
  if (repeat.kind === "daily") return repeat;
  if (repeat.kind !== "weekly") return { ...repeat, date: to.date };
  return { ...repeat, days: [...new Set(repeat.days.map((day) => (day === leaves ? to.day : day)))] };
}

/** Moves a class or an event, keeping its length. An event's other days stay, and take the new time. */
export function moveEntry(
  edits: Edits,
  week: readonly WeekClass[],
  entry: Slot & { key: string },
  to: Destination,
  from?: string,
): Edits {
  const start = Math.min(toMinutes(to.start), LAST_MINUTE - lengthOf(entry));
  const span = { start: toTime(start), end: toTime(start + lengthOf(entry)) };
  const item = week.find((other) => keyOfClass(other) === entry.key);
  if (item) return changeClass(edits, week, item, { fields: { day: to.day, ...span } }, from);
  const event = edits.events.find(({ id }) => id === entry.key);
  return event
    ? saveEvent(edits, { ...event, ...span, repeat: movedRepeat(event.repeat, entry.day, to) }, from)
    : edits;
}
