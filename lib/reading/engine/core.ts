import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import * as z from "zod/mini";
import { catalogSchema, planSchema } from "@/lib/model/catalog";
import { openSheets } from "@/lib/reading/grid/open";
import type { Engine } from "./engine";
import { ask, type PythonApi } from "./python";

const catalogsSchema = z.array(z.omit(catalogSchema, { engine: true, fileName: true, fileHash: true }));
const plansSchema = z.array(planSchema);

/** What both hosts share. Opening a file needs no Python, so it never waits for the runtime. */
export function createEngine(stamp: string, python: () => Promise<PythonApi>): Engine {
  return {
    async open(fileName, bytes) {
      const sheets = await openSheets(bytes);
      // Not crypto.subtle: a page served over plain HTTP has none.
      return { fileName, fileHash: bytesToHex(sha256(bytes)), sheets };
    },

    async read({ fileName, fileHash, sheets }, { corrections = [], overrides = {} } = {}) {
      const catalogs = ask((await python()).read, { sheets, corrections, overrides }, catalogsSchema);
      return catalogs.map((catalog) => ({ engine: stamp, fileName, fileHash, ...catalog }));
    },

    async plan(catalog, batches) {
      return ask((await python()).plan, { catalog, batches }, plansSchema);
    },
  };
}
