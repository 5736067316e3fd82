import * as z from "zod/mini";
import { parseJson } from "@/lib/common/format";
import { newId } from "@/lib/common/hash";
import type { ClassFacts } from "@/lib/model/catalog";
import { NO_EDITS, type ClassEdit, type Edits } from "@/lib/model/edits";
import { TYPE_COLORS, type CustomEvent } from "@/lib/model/entry";
import { checkLink, EMPTY_LINK, type Link } from "@/lib/model/link";
import type { NewConfig } from "@/lib/model/stored";
import { daySchema, timeSchema, toMinutes, toTime, type Slot } from "@/lib/model/time";
import type { BaseWeek, WeekClass } from "@/lib/model/week";
import type { OLDER_APP_KEYS } from "./older-app-keys";

const itemSchema = z.object({
  subject_name: z.string(),
  type: z.catch(z.enum(["L", "T", "P", "C"]), "L"),
  location: z.nullish(z.string()),
  isCustom: z.optional(z.boolean()),
});

/** By day, then by "09:00-10:00". */
const scheduleSchema = z.record(z.string(), z.record(z.string(), z.unknown()));

interface OlderItem extends Slot, Pick<CustomEvent, "name" | "room"> {
  type: z.infer<typeof itemSchema>["type"];
  custom: boolean;
}

const NOON = 12 * 60;

/** Each entry of a stored week, still unchecked, so that a bad one can spare the rest. */
function olderSlots(stored: unknown): { day: string; slot: string; item: unknown }[] {
  return Object.entries(z.parse(scheduleSchema, stored)).flatMap(([day, slots]) =>
    Object.entries(slots).map(([slot, item]) => ({ day, slot, item })),
  );
}

/** Throws on a day, a time or an entry that cannot be read. */
function olderItem(day: string, slot: string, stored: unknown): OlderItem {
  const item = z.parse(itemSchema, stored);
  const [from = "", to = ""] = slot.split("-");
  const timeOf = (time: string) => z.parse(timeSchema, time.trim().padStart(5, "0"));
  const [start, written] = [timeOf(from), timeOf(to)];
  // That app wrote the noon slot as "12:00-01:00".
  const end = written < start && toMinutes(written) < NOON ? toTime(toMinutes(written) + NOON) : written;
  return {
    day: z.parse(daySchema, day),
    start,
    // An event that ran past midnight.
    end: end < start ? "23:59" : end,
    name: item.subject_name.trim(),
    room: item.location || null,
    type: item.type,
    custom: item.type === "C" || item.isCustom === true,
  };
}

/** The empty subject id tells that the class is known by its place in the week alone. */
function factsOf({ name, type, day, start, end, room }: OlderItem): ClassFacts {
  return {
    subjectId: "",
    subject: name,
    type: type === "C" ? "L" : type,
    day,
    start,
    end,
    room,
    teachers: [],
    batches: [],
  };
}

function olderClass(item: OlderItem, at: number): WeekClass {
  const id = `older-${at}`;
  const unknown = { cell: null, text: "", code: "", fullCode: null, undecided: null, teacherNames: [] };
  return { ...factsOf(item), ...unknown, id, source: id, subjectId: item.name, elective: false };
}

function editOf(was: OlderItem, now: OlderItem | undefined): ClassEdit {
  const changed = (["name", "type", "room", "day"] as const).filter(
    (field) => now && now[field] !== was[field],
  );
  const retimed = now && (now.start !== was.start || now.end !== was.end) ? (["start", "end"] as const) : [];
  const changes = Object.fromEntries([...changed, ...retimed].map((field) => [field, now?.[field]]));
  return { id: newId(), uid: null, was: factsOf(was), siblings: [], changes, deleted: !now };
}

function eventOf({ name, start, end, room, day, type }: OlderItem): CustomEvent {
  return {
    id: newId(),
    name,
    start,
    end,
    room,
    color: TYPE_COLORS[type],
    note: "",
    repeat: { kind: "weekly", days: [day] },
  };
}

/** That app kept a whole edited copy of the week; this finds the edits in it. */
function olderEdits(base: OlderItem[], edited: OlderItem[]): Edits {
  const left = new Set(edited);
  const fate = new Map<OlderItem, OlderItem>();
  const sameSlot = (a: OlderItem, b: OlderItem) => a.day === b.day && a.start === b.start;
  const sameName = (a: OlderItem, b: OlderItem) => a.name === b.name && a.type === b.type;
  for (const alike of [sameSlot, sameName]) {
    for (const was of base) {
      const now = fate.has(was) ? undefined : [...left].find((item) => !item.custom && alike(was, item));
      if (!now) continue;
      fate.set(was, now);
      left.delete(now);
    }
  }
  const classes = base.map((was) => editOf(was, fate.get(was)));
  return {
    ...NO_EDITS,
    classes: classes.filter(({ deleted, changes }) => deleted || Object.keys(changes).length > 0),
    events: [...left].map(eventOf),
  };
}

const anyAsText = z.pipe(z.unknown(), z.transform(String));
const paramsSchema = z.object({
  year: anyAsText,
  batch: z.string(),
  campus: anyAsText,
  selectedSubjects: z.nullish(z.array(z.string())),
});

function linkOf(params: unknown): Link {
  const { selectedSubjects, ...rest } = z.parse(paramsSchema, params);
  return checkLink({ ...EMPTY_LINK, ...rest, selectedSubjects: selectedSubjects ?? [] }).link;
}

/** The week as that app showed it, which serves until its sheet is published or dropped here. */
function baseOf(link: Link, items: OlderItem[]): BaseWeek {
  const week = { classes: items.map(olderClass), notes: [], unknownCodes: [] };
  return {
    link,
    origin: "carried",
    sample: false,
    version: "older-app",
    week,
    hasElectives: false,
    dates: null,
  };
}

interface OlderAppData {
  configs: NewConfig[];
  week: Omit<NewConfig, "name"> | null;
  /** Names the parts that could not be read, if any. */
  problem: string | null;
}

/** The older JIIT app's data, which stays in place. */
export function readOlderApp(): OlderAppData {
  const unread: string[] = [];
  function attempt<Value>(what: string, stored: unknown, convert: (stored: unknown) => Value): Value | null {
    try {
      return stored === null ? null : convert(stored);
    } catch {
      unread.push(what);
      return null;
    }
  }
  const read = <Value>(key: (typeof OLDER_APP_KEYS)[number], convert: (stored: unknown) => Value) =>
    attempt(key, parseJson(localStorage.getItem(key) ?? "null"), convert);
  function readWeek(key: "cachedSchedule" | "editedSchedule"): OlderItem[] | null {
    const items = read(key, olderSlots)?.flatMap(
      ({ day, slot, item }) =>
        attempt(`${day} ${slot} in ${key}`, item, () => olderItem(day, slot, item)) ?? [],
    );
    return items?.length ? items : null;
  }

  const named = read("classConfigs", (stored) => z.parse(z.record(z.string(), z.unknown()), stored));
  const configs = Object.entries(named ?? {}).flatMap(([name, params]) => {
    const link = attempt(`the config “${name}”`, params, linkOf);
    return link ? [{ name, link, edits: NO_EDITS, base: null }] : [];
  });

  const link = read("cachedScheduleParams", linkOf);
  const cached = readWeek("cachedSchedule");
  const edited = readWeek("editedSchedule");
  const classes = (cached ?? edited ?? []).filter((item) => !item.custom);
  const edits = olderEdits(classes, edited ?? cached ?? []);
  const base = classes.length > 0 ? baseOf(link ?? EMPTY_LINK, classes) : null;
  const problem = `Some of the older app's data could not be read (${unread.join(", ")}). It is left as it was, and the rest is imported.`;
  return {
    configs,
    week: (link ?? cached ?? edited) ? { link: link ?? EMPTY_LINK, edits, base } : null,
    problem: unread.length > 0 ? problem : null,
  };
}
