import * as z from "zod/mini";
import { parseJson } from "@/lib/common/format";
import { NO_EDITS } from "@/lib/model/edits";
import { checkLink, EMPTY_LINK, type Link } from "@/lib/model/link";
import type { BaseWeek } from "@/lib/model/week";
import { addConfig } from "./configs";
import { installMine } from "./mine";
import { OLDER_APP_IMPORTED, type OLDER_APP_KEYS } from "./older-app-keys";
import { olderClass, olderEdits, olderItem, olderSlots, type OlderItem } from "./older-app-schedule";
import { dismiss, mineStore } from "./stores";

const paramsSchema = z.object({
  year: z.coerce.string(),
  batch: z.string(),
  campus: z.coerce.string(),
  selectedSubjects: z.nullish(z.array(z.string())),
});

function linkOf(params: unknown): Link {
  const { selectedSubjects, ...rest } = paramsSchema.parse(params);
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

/** Imports the older JIIT app's data once, and leaves it in place. Throws at the end if a part could not be read. */
export function importOlderApp(): void {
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

  const configs = read("classConfigs", (stored) => z.record(z.string(), z.unknown()).parse(stored));
  for (const [name, params] of Object.entries(configs ?? {})) {
    const link = attempt(`the config “${name}”`, params, linkOf);
    if (link) addConfig({ name, link, edits: NO_EDITS, base: null });
  }

  const link = read("cachedScheduleParams", linkOf);
  const cached = readWeek("cachedSchedule");
  const edited = readWeek("editedSchedule");
  const classes = (cached ?? edited ?? []).filter((item) => !item.custom);
  const edits = olderEdits(classes, edited ?? cached ?? []);
  const base = classes.length > 0 ? baseOf(link ?? EMPTY_LINK, classes) : null;
  if (link ?? cached ?? edited) {
    if (mineStore.get().link)
      addConfig({ name: "From the older app", link: link ?? EMPTY_LINK, edits, base });
    else installMine({ link: link ?? EMPTY_LINK, edits, configId: null }, { base, lastSeen: null });
  }

  dismiss(OLDER_APP_IMPORTED);
  if (unread.length > 0) {
    throw new Error(
      `Some of the older app's data could not be read (${unread.join(", ")}). It is left as it was, and the rest is imported.`,
    );
  }
}
