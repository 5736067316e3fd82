import * as z from "zod/mini";
import { defineFormat } from "@/lib/common/format";
import { examSchema, termDatesSchema } from "@/lib/model/dates";
import { editsSchema, NO_EDITS } from "@/lib/model/edits";
import { linkSchema } from "@/lib/model/link";
import { daySchema } from "@/lib/model/time";
import { baseWeekSchema, weekSchema } from "@/lib/model/week";
import { defineStore } from "./store";

const mineSchema = z.object({
  link: z.nullable(linkSchema),
  edits: editsSchema,
  /** The saved config that is loaded, which edits are written through to. */
  configId: z.nullable(z.string()),
});
export type Mine = z.infer<typeof mineSchema>;

/** The student's own schedule. */
export const mineStore = defineStore<Mine>({
  name: "mine",
  format: defineFormat(mineSchema),
  initial: { link: null, edits: NO_EDITS, configId: null },
});

const weekCacheSchema = z.object({
  base: z.nullable(baseWeekSchema),
  /** The week as it was before a revision that the student has not yet looked at. */
  lastSeen: z.nullable(weekSchema),
});
export type WeekCache = z.infer<typeof weekCacheSchema>;

export const weekStore = defineStore<WeekCache>({
  name: "week",
  format: defineFormat(weekCacheSchema),
  initial: { base: null, lastSeen: null },
});

const configSchema = z.object({
  id: z.string(),
  name: z.string(),
  link: linkSchema,
  edits: editsSchema,
  /** Lets the week appear at once, and outlive its term on the server. */
  base: z.nullable(baseWeekSchema),
});
export type Config = z.infer<typeof configSchema>;

export const configsStore = defineStore<Config[]>({
  name: "configs",
  format: defineFormat(z.array(configSchema)),
  initial: [],
});

const settingsSchema = z.object({
  theme: z.enum(["system", "light", "dark"]),
  clock: z.literal([12, 24]),
  firstDay: daySchema,
  /** Hints, notices and one-off jobs that are over with, by id. */
  dismissed: z.array(z.string()),
});
export type Settings = z.infer<typeof settingsSchema>;

export const settingsStore = defineStore<Settings>({
  name: "settings",
  format: defineFormat(settingsSchema),
  initial: { theme: "system", clock: 12, firstDay: "Monday", dismissed: [] },
});

export function changeSettings(change: Partial<Settings>): void {
  settingsStore.update((settings) => ({ ...settings, ...change }));
}

export function dismiss(id: string): void {
  settingsStore.update((settings) => ({ ...settings, dismissed: [...new Set([...settings.dismissed, id])] }));
}

const ownDatesSchema = z.object({
  /** The term. */
  id: z.string(),
  dates: z.nullable(termDatesSchema),
  exams: z.array(examSchema),
});
export type OwnDates = z.infer<typeof ownDatesSchema>;

/** Dates and exams that the student dropped or typed. They win over published ones. */
export const ownDatesStore = defineStore<OwnDates[]>({
  name: "dates",
  format: defineFormat(z.array(ownDatesSchema)),
  initial: [],
});
