import * as z from "zod/mini";
import { attendanceSchema, NO_ATTENDANCE } from "@/lib/model/attendance";
import { termCalendarSchema } from "@/lib/model/dates";
import { listSchema } from "@/lib/model/evidence";
import {
  configSchema,
  correctionsSchema,
  googleCalendarSchema,
  groupSchema,
  mineSchema,
  NEW_VISIT,
  newsLogSchema,
  NO_SCHEDULE,
  ownDatesSchema,
  settingsSchema,
  visitSchema,
  weekCacheSchema,
  type Stored,
} from "@/lib/model/stored";
import { droppedSheetSchema, termSummarySchema } from "@/lib/model/summary";
import { defineStore, type Store } from "./store";
import * as versions from "./versions";

/** One value from each store. */
export function collect(stores: SessionStores, valueOf: (store: Store<unknown>) => unknown): Stored {
  const parts = Object.entries(stores).map(([part, store]) => [part, valueOf(store as Store<unknown>)]);
  return Object.fromEntries(parts) as Stored;
}

/** Stores the parts that have changed, and gives them all as they now are. */
export function saveStored(stores: SessionStores, stored: Stored): Stored {
  const save = <Part extends keyof Stored>(part: Part, toStorage = true) => {
    stores[part].hold(stored[part]);
    return toStorage && stores[part].flush();
  };
  // A schedule that was put away is in the configs alone. Until they are stored, its place must not be given up.
  const configsAreSafe = save("configs");
  for (const part of ["mine", "week"] as const) save(part, configsAreSafe);
  for (const part of Object.keys(stores) as (keyof Stored)[])
    if (!["configs", "mine", "week"].includes(part)) save(part);
  return collect(stores, (store) => store.get());
}

export type SessionStores = { [Part in keyof Stored]: Store<Stored[Part]> };

/** Only `dispatch` writes these, with what `step` has made of them. */
export const sessionStores: SessionStores = {
  configs: defineStore({ ...versions.CONFIGS, schema: z.array(configSchema), initial: [] }),
  mine: defineStore({ ...versions.MINE, schema: mineSchema, initial: NO_SCHEDULE }),
  week: defineStore({ ...versions.WEEK, schema: weekCacheSchema, initial: { base: null, lastSeen: null } }),
  dates: defineStore({ ...versions.DATES, schema: z.array(ownDatesSchema), initial: [] }),
  corrections: defineStore({ ...versions.CORRECTIONS, schema: correctionsSchema, initial: {} }),
  lists: defineStore({ ...versions.LISTS, schema: z.array(listSchema), initial: [] }),
  calendars: defineStore({
    ...versions.GOOGLE_CALENDARS,
    schema: z.array(googleCalendarSchema),
    initial: [],
  }),
  groups: defineStore({ ...versions.GROUPS, schema: z.array(groupSchema), initial: [] }),
  attendance: defineStore({ ...versions.ATTENDANCE, schema: attendanceSchema, initial: NO_ATTENDANCE }),
  newsLogs: defineStore({ ...versions.NEWS_LOGS, schema: z.array(newsLogSchema), initial: [] }),
  settings: defineStore({
    ...versions.SETTINGS,
    schema: settingsSchema,
    initial: { theme: "system", clock: 12, firstDay: "Monday", dismissed: [] },
  }),
  visit: defineStore({ ...versions.VISIT, schema: visitSchema, initial: NEW_VISIT }),
};

/** The sheets that the student dropped. Each one's content is a record under its `version`. */
export const droppedStore = defineStore({
  ...versions.DROPPED,
  schema: z.array(droppedSheetSchema),
  initial: [],
});

/** The published terms as last fetched, for a page whose own list is older. */
export const knownTermsStore = defineStore({
  ...versions.TERMS,
  schema: z.nullable(z.array(termSummarySchema)),
  initial: null,
  expendable: true,
});

/** A term's published dates and exams as last fetched, for when they cannot be. */
export const lastCalendarStore = defineStore({
  ...versions.LAST_CALENDAR,
  schema: z.nullable(z.object({ term: z.string(), calendar: termCalendarSchema })),
  initial: null,
  expendable: true,
});
