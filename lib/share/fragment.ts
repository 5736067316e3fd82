import * as z from "zod/mini";
import { defineFormat } from "@/lib/common/format";
import { editsSchema } from "@/lib/model/edits";
import { baseWeekSchema } from "@/lib/model/week";
import { packData, unpackData } from "./fragment-codec";
import { FRAGMENT_MARK } from "./mark";

/** What a link carries after its #, where no server sees it. */
export const parcelSchema = z.object({ edits: editsSchema, base: z.nullable(baseWeekSchema) });
export type Parcel = z.infer<typeof parcelSchema>;

const PARCEL = { mark: FRAGMENT_MARK, format: defineFormat(parcelSchema) };

export function packFragment(parcel: Parcel): Promise<string> {
  return packData(PARCEL, parcel);
}

/** Rejects with a message for the student. */
export function unpackFragment(fragment: string): Promise<Parcel> {
  return unpackData(PARCEL, fragment);
}
