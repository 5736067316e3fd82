import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { letterOf } from "@/lib/model/batches";
import type { Catalog, Class, Plan } from "@/lib/model/catalog";
import { createNodeEngine } from "@/lib/reading/engine/node";
import { classesOfOffers } from "@/lib/schedule/week/base-week";

const FOLDER = "../shared/timetables";
const engine = await createNodeEngine();
const squeeze = (text: string) => text.toUpperCase().replace(/[^A-Z0-9]/g, "");

interface Key {
  sheet: string;
  cells: {
    cell: string;
    day: string;
    text: string;
    classes?: {
      start: string;
      code?: string | string[];
      room?: string;
      batches?: string[];
      mayAlso?: string[];
    }[];
  }[];
}

function faultsOf(catalog: Catalog, plan: Plan, key: Key) {
  const [batch, offers] = [plan.batch!, plan.offers];
  const held = classesOfOffers(catalog, offers, []);
  const open = classesOfOffers(
    catalog,
    offers.filter(({ role }) => role !== "other"),
    [],
  );
  const names = (list?: string[]) => list?.some((other) => other === batch || other === letterOf(batch));
  const faults = [];
  for (const { cell, day, text, classes = [] } of key.cells) {
    for (const want of classes.filter(({ batches }) => batches?.includes(batch))) {
      // A duplicate, or a lab's second room, is held through the other cell.
      const twin = (got: Class) =>
        got.day === day &&
        got.start === want.start &&
        [got.room ?? "", ...(got.room ?? "").split(", ")].map(squeeze).includes(squeeze(want.room ?? "")) &&
        [want.code].flat().includes(got.code);
      if (!held.some((got) => (got.cell === cell && got.start === want.start) || twin(got))) {
        faults.push(`${batch} lacks ${cell} ${text}`);
      }
    }
    const foreign =
      classes.length > 0 &&
      classes.every((want) => want.batches && !names(want.batches) && !names(want.mayAlso));
    if (foreign && open.some((got) => got.cell === cell)) faults.push(`${batch} has ${cell} ${text}`);
  }
  return faults;
}

test.each(readdirSync(FOLDER).filter((name) => name.endsWith(".xlsx")))(
  "each batch of %s has the classes that name it, and no other batch's",
  async (name) => {
    const catalogs = await engine.read(await engine.open(name, readFileSync(`${FOLDER}/${name}`)));
    for (const key of JSON.parse(readFileSync(`${FOLDER}/keys/${name}.key.json`, "utf8")) as Key[]) {
      const catalog = catalogs.find(({ sheet }) => sheet.trim() === key.sheet.trim())!;
      const named = key.cells.flatMap(({ classes = [] }) => classes.flatMap(({ batches = [] }) => batches));
      const plans = await engine.plan(catalog, named.length > 0 ? [...new Set(named)] : [null]);
      if (named.length > 0) expect(plans.flatMap((plan) => faultsOf(catalog, plan, key))).toEqual([]);
      else {
        const held = classesOfOffers(catalog, plans[0]!.offers, []).map(({ cell }) => cell);
        expect(key.cells.filter(({ cell, classes }) => classes && !held.includes(cell))).toEqual([]);
      }
    }
  },
);
