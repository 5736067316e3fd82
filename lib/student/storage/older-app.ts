import * as z from "zod/mini";
import { parseJson } from "@/lib/common/format";
import { NO_EDITS } from "@/lib/model/edits";
import { checkLink, EMPTY_LINK, type Link } from "@/lib/model/link";
import type { NewConfig } from "@/lib/model/stored";
import type { BaseWeek } from "@/lib/model/week";
import type { OLDER_APP_KEYS } from "./older-app-keys";
import { olderClass, olderEdits, olderItem, olderSlots, type OlderItem } from "./older-app-schedule";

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
