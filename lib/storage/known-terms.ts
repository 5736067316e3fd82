import * as z from "zod/mini";
import { defineFormat } from "@/lib/common/format";
import { termSummarySchema } from "@/lib/model/summary";
import { defineStore } from "./store";

/** The published terms as last fetched, for a page whose own list is older. */
export const knownTermsStore = defineStore({
  name: "terms",
  format: defineFormat(z.nullable(z.array(termSummarySchema))),
  initial: null,
  expendable: true,
});
