import * as z from "zod/mini";
import { NO_EDITS } from "@/lib/schedule/edits";
import { checkLink, EMPTY_LINK, type Link } from "@/lib/schedule/link";
import type { Base } from "@/lib/terms/base";
import { addConfig } from "./configs";
import { parseJson } from "./format";
import { OLDER_APP_IMPORTED, type OLDER_APP_KEYS } from "./older-app-keys";
import {
  olderClass,
  olderEdits,
  olderItems,
  olderScheduleSchema,
  type OlderItem,
} from "./older-app-schedule";
import { dismiss, mineStore, weekStore } from "./stores";

const paramsSchema = z.object({
  year: z.coerce.string(),
  batch: z.string(),
  campus: z.coerce.string(),
  selectedSubjects: z.optional(z.array(z.string())),
});

function linkOf(params: unknown): Link {
  const { selectedSubjects = [], ...rest } = paramsSchema.parse(params);
  return checkLink({ ...EMPTY_LINK, ...rest, selectedSubjects }).link;
}

/** The week as that app showed it, which serves until its sheet is published or dropped here. */
function baseOf(link: Link, items: OlderItem[]): Base {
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
  const toItems = (stored: unknown) => olderItems(olderScheduleSchema.parse(stored));

  const configs = read("classConfigs", (stored) => z.record(z.string(), z.unknown()).parse(stored));
  for (const [name, params] of Object.entries(configs ?? {})) {
    const link = attempt(`the config “${name}”`, params, linkOf);
    if (link) addConfig({ name, link, edits: NO_EDITS, base: null });
  }

  const link = read("cachedScheduleParams", linkOf);
  const cached = read("cachedSchedule", toItems);
  const edited = read("editedSchedule", toItems);
  const classes = (cached ?? edited ?? []).filter((item) => !item.custom);
  const edits = olderEdits(classes, edited ?? cached ?? []);
  const base = classes.length > 0 ? baseOf(link ?? EMPTY_LINK, classes) : null;
  if (link ?? cached ?? edited) {
    if (mineStore.get().link)
      addConfig({ name: "From the older app", link: link ?? EMPTY_LINK, edits, base });
    else {
      weekStore.update(() => ({ base, lastSeen: null }));
      mineStore.update(() => ({ link: link ?? EMPTY_LINK, edits, configId: null }));
    }
  }

  dismiss(OLDER_APP_IMPORTED);
  if (unread.length > 0) {
    throw new Error(
      `Some of the older app's data could not be read (${unread.join(", ")}). It is left as it was, and the rest is imported.`,
    );
  }
}
