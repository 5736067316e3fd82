import * as z from "zod/mini";
import { defineFormat } from "@/lib/common/format";
import { defineStore } from "./store";

/** The Google calendar that each term syncs into. It holds no token. */
export const googleCalendarsStore = defineStore<Record<string, string>>({
  name: "google-calendars",
  format: defineFormat(z.record(z.string(), z.string())),
  initial: {},
});
