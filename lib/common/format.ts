import * as z from "zod/mini";
import { currentVersion, migrate, type Migration } from "./versions";

export type Unpacked<Data> = { fault: null; data: Data } | { fault: "corrupt" | "newer" };

export interface Format<Data> {
  version: number;
  /** The data as reading it back would give it. Throws on what could not be read back. */
  check: (data: Data) => Data;
  pack: (data: Data) => { version: number; data: Data };
  unpack: (packed: unknown) => Unpacked<Data>;
}

export const wholeNumberSchema = (least: number, most = Infinity): z.ZodMiniNumber<number> =>
  z.number().check(z.refine((value) => Number.isInteger(value) && least <= value && value <= most));

const envelopeSchema = z.object({
  version: wholeNumberSchema(1),
  data: z.unknown(),
});

/** A stored shape, and the migrations that lead to it. */
export function defineFormat<Data>(schema: z.ZodMiniType<Data>, migrations: Migration[] = []): Format<Data> {
  const version = currentVersion(migrations);
  return {
    version,
    check: (data) => z.parse(schema, data),
    pack: (data) => ({ version, data }),
    unpack(packed) {
      const envelope = parseIfValid(envelopeSchema, packed);
      if (!envelope) return { fault: "corrupt" };
      if (envelope.version > version) return { fault: "newer" };
      try {
        return { fault: null, data: z.parse(schema, migrate(migrations, envelope.version, envelope.data)) };
      } catch {
        return { fault: "corrupt" };
      }
    },
  };
}

/** The value as the schema gives it, or undefined where it does not fit. */
export function parseIfValid<Data>(schema: z.ZodMiniType<Data>, value: unknown): Data | undefined {
  const result = z.safeParse(schema, value);
  return result.success ? result.data : undefined;
}

/** Undefined for what is not JSON, which no format accepts. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
