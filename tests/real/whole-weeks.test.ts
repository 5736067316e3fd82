import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import type { Catalog, Plan } from "@/lib/model/catalog";
import { NO_PICKS } from "@/lib/model/link";
import { createNodeEngine } from "@/lib/reading/engine/node";
import { buildWeek } from "@/lib/schedule/week/base-week";

const FOLDER = "../shared/timetables";
const sheets: { name: string; catalog: Catalog; plans: Plan[] }[] = [];

beforeAll(async () => {
  const engine = await createNodeEngine();
  for (const name of readdirSync(FOLDER).filter((name) => name.includes("."))) {
    for (const catalog of await engine.read(await engine.open(name, readFileSync(`${FOLDER}/${name}`)))) {
      sheets.push({ name, catalog, plans: await engine.plan(catalog, catalog.batches) });
    }
  }
}, 600_000);

function weeksOf({ name, catalog, plans }: (typeof sheets)[number]) {
  return plans.map((plan) => {
    const { classes, notes } = buildWeek(catalog, plan, NO_PICKS);
    return {
      name: `${name} ${catalog.sheet} ${plan.batch}`,
      count: (type: string) => classes.filter((item) => item.type === type).length,
      isWarned: notes.some(({ source, minor }) => source === "" && !minor),
    };
  });
}

test("a batch has lectures and labs wherever most of its sheet's batches do, or its week says otherwise", () => {
  const silent = sheets.map(weeksOf).flatMap((weeks) =>
    ["L", "P"].flatMap((type) => {
      const lacking = weeks.filter(({ count }) => count(type) === 0);
      const unwarned = lacking.filter(({ isWarned }) => !isWarned).map(({ name }) => `${name} lacks ${type}`);
      return 2 * lacking.length <= weeks.length ? unwarned : [];
    }),
  );
  expect(sheets.flatMap(({ plans }) => plans).length).toBeGreaterThan(1000);
  expect(silent).toEqual([]);
});

test("a week holds a class in every hour that the sheet gives its batch a core one", () => {
  const lost = sheets.flatMap(({ name, catalog, plans }) =>
    plans.flatMap((plan) => {
      const held = buildWeek(catalog, plan, NO_PICKS).classes;
      const own = [plan.batch, catalog.labGroups?.[plan.batch!]];
      return catalog.classes
        .filter(({ elective, batches }) => !elective && batches.some((batch) => own.includes(batch)))
        .filter(
          (want) =>
            !held.some(
              (got) => got.subjectId === want.subjectId && got.day === want.day && got.start === want.start,
            ),
        )
        .map(({ text }) => `${name} ${plan.batch} lacks ${text}`);
    }),
  );
  expect(lost).toEqual([]);
});

test("the warning is rare, and true: that week has under half the lectures or labs of another", () => {
  const bySheet = sheets.map(weeksOf);
  const untrue = bySheet.flatMap((weeks) =>
    weeks.filter(
      (week) =>
        week.isWarned &&
        !weeks.some((other) => ["L", "P"].some((type) => 2 * week.count(type) < other.count(type))),
    ),
  );
  expect(untrue.map(({ name }) => name)).toEqual([]);
  expect(bySheet.flat().filter(({ isWarned }) => isWarned).length).toBeLessThan(bySheet.flat().length / 100);
});
