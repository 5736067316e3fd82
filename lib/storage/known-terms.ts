import * as z from "zod/mini";
import { termSummarySchema } from "@/lib/terms/summary";
import { defineFormat } from "./format";
import { defineStore } from "./store";

/** The published terms as last fetched, for a page whose own list is older. */
export const knownTermsStore = defineStore({
  name: "terms",
  format: defineFormat(z.nullable(z.array(termSummarySchema))),
  initial: null,
  expendable: true,
});
