import * as z from "zod/mini";
import { defineFormat } from "@/lib/common/format";
import { correctionSchema, type Correction } from "@/lib/model/catalog";
import { placeKey, type Place } from "@/lib/model/place";
import { defineStore } from "./store";

/** The cells that the student retyped, by `placeKey`. They lie over whichever revision of the sheet is in use. */
export const correctionsStore = defineStore<Record<string, Correction[]>>({
  name: "corrections",
  format: defineFormat(z.record(z.string(), z.array(correctionSchema))),
  initial: {},
});

export function changeCorrections(place: Place, change: (corrections: Correction[]) => Correction[]): void {
  const key = placeKey(place);
  correctionsStore.update(({ [key]: before = [], ...others }) => {
    const after = change(before);
    return after.length > 0 ? { ...others, [key]: after } : others;
  });
}
