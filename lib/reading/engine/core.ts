import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import * as z from "zod/mini";
import { catalogSchema, planSchema } from "@/lib/model/catalog";
import { LIMITS, timetableTooLong } from "@/lib/reading/grid/limits";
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
      // Python takes minutes over a huge tab. Its top tells whether it is a timetable, which is then refused.
      const tops = sheets.map((sheet) => ({ ...sheet, cells: sheet.cells.slice(0, LIMITS.timetableCells) }));
      const catalogs = ask((await python()).read, { sheets: tops, corrections, overrides }, catalogsSchema);
      const cut = sheets.find(
        ({ name, cells }) =>
          cells.length > LIMITS.timetableCells && catalogs.some(({ sheet }) => sheet === name),
      );
      if (cut) throw timetableTooLong(cut.name);
      return catalogs.map((catalog) => ({ engine: stamp, fileName, fileHash, ...catalog }));
    },

    async plan(catalog, batches) {
      return ask((await python()).plan, { catalog, batches }, plansSchema);
    },
  };
}
